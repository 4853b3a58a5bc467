import { trace } from "@opentelemetry/api";
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from "@opentelemetry/resources";
import { BasicTracerProvider, BatchSpanProcessor, type SpanExporter } from "@opentelemetry/sdk-trace-base";
import { version } from "../version.js";

const EXPORTERS = new Map<string, () => Promise<{ OTLPTraceExporter: new () => SpanExporter }>>([
  ["http/protobuf", () => import("@opentelemetry/exporter-trace-otlp-proto")],
  ["http/json", () => import("@opentelemetry/exporter-trace-otlp-http")],
]);

/** Monitoring that is set up wrongly must not stop the work. */
const warn = (reason: string): undefined => void console.error(`Spans are not being exported: ${reason}`);

/** The SDK drops a batch that fails without a word. This says so, once for each outage. */
function reporting(exporter: SpanExporter): SpanExporter {
  let failing = false;
  return {
    export: (spans, done) =>
      exporter.export(spans, (result) => {
        const { error } = result;
        if (error && !failing) warn(`the collector failed (${Reflect.get(error, "code") ?? error.message}).`);
        failing = error !== undefined;
        done(result);
      }),
    shutdown: () => exporter.shutdown(),
  };
}

/** Registers the SDK, which reads its other `OTEL_*` variables itself, and gives the function that flushes and ends it. */
export async function startExport(
  endpoint: string,
  protocol = "http/protobuf",
): Promise<(() => Promise<void>) | undefined> {
  const load = EXPORTERS.get(protocol);
  if (!load) return warn(`OTEL_EXPORTER_OTLP_PROTOCOL must be ${[...EXPORTERS.keys()].join(" or ")}.`);
  // Given anything else, the SDK would fall back on its default address.
  if (!/^https?:\/\//i.test(endpoint) || !URL.canParse(endpoint))
    return warn("OTEL_EXPORTER_OTLP_ENDPOINT must be an http or https URL.");
  const { OTLPTraceExporter } = await load();
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes({ "service.name": "earthcloud", "service.version": version() }))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [new BatchSpanProcessor(reporting(new OTLPTraceExporter()))],
  });
  trace.setGlobalTracerProvider(provider);
  return async () => {
    trace.disable();
    // A failure has been reported already.
    await provider.shutdown().catch(() => {});
  };
}
