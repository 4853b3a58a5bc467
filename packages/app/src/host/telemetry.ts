import { isTracing } from "@earthcloud/agent/telemetry";

const variable = (name: string): string | undefined => process.env[`OTEL_${name}`]?.trim() || undefined;

/** A setting of the exporter for traces, or else for all signals. */
const otlp = (name: string): string | undefined =>
  variable(`EXPORTER_OTLP_TRACES_${name}`) ?? variable(`EXPORTER_OTLP_${name}`);

/** How long a thread or child of ours may take to stop, if it has spans to send first. */
export const exportGraceMs = (): number | undefined => (otlp("ENDPOINT") ? 10_000 : undefined);

/**
 * Runs `body` with this thread's spans going to the OTLP endpoint that the environment names, and sends the last of them
 * before it returns. With no endpoint, or a provider that the program has registered, the SDK is not even loaded.
 */
export async function exportingSpans<T>(body: () => Promise<T>): Promise<T> {
  const endpoint = otlp("ENDPOINT");
  const off = variable("SDK_DISABLED")?.toLowerCase() === "true" || variable("TRACES_EXPORTER") === "none";
  if (!endpoint || off || isTracing()) return body();
  const stop = await (await import("./span-export.js")).startExport(endpoint, otlp("PROTOCOL"));
  try {
    return await body();
  } finally {
    await stop?.();
  }
}
