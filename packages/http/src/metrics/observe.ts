import type { IncomingMessage, ServerResponse } from "node:http";
import {
  installedMetrics,
  isTracing,
  Metrics,
  openSpan,
  readTraceParent,
  type TraceParent,
} from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { PipelineService } from "@earthcloud/pipeline/service";
import type { Operation } from "effection";
import type { FastifyInstance, FastifyReply, FastifyRequest, onSendHookHandler } from "fastify";
import { z } from "zod";
import { type Route, route } from "../routes/route.js";
import { prefersText } from "./accept.js";
import { PROMETHEUS_TYPE, prometheusText } from "./prometheus.js";
import { reportOf } from "./report.js";
import { Report } from "./schema.js";

const PATH = "/metrics";
/** By nginx's custom, the status of a request whose caller left before the answer began. */
const CALLER_LEFT = 499;

const ROUTED = Symbol("routed");

/** What is known of a request once it has been routed. */
interface Routed {
  name: string;
  parent: TraceParent | undefined;
}
type Observed = IncomingMessage & { [ROUTED]?: Routed };

const statusOf = ({ headersSent, statusCode }: ServerResponse): number => (headersSent ? statusCode : CALLER_LEFT);

async function trace({ method, routeOptions }: FastifyRequest, response: ServerResponse, known: Routed): Promise<void> {
  const pattern = routeOptions.config.route?.path;
  const closed = new Promise((resolve) => response.once("close", resolve));
  const attributes = { "http.request.method": method, ...(pattern && { "http.route": pattern }) };
  const span = await openSpan(pattern ? known.name : method, { server: true, attributes }, known.parent);
  known.parent = span.parent;
  void closed.then(() => {
    const status = statusOf(response);
    span.end({ "http.response.status_code": status }, status >= 500 ? String(status) : undefined);
  });
}

/** Spans and labels get the route's pattern, never the path, which is the caller's text. */
function begin(request: FastifyRequest, reply: FastifyReply, done: (error?: Error) => void): void {
  const { url, config } = request.routeOptions;
  const { method, headers } = request;
  const { traceparent, tracestate } = headers;
  const known = {
    name: url ? `${method} ${config.route?.path ?? url}` : "unmatched",
    parent: readTraceParent({ traceparent, tracestate }),
  };
  (request.raw as Observed)[ROUTED] = known;
  if (isTracing()) trace(request, reply.raw, known).then(() => done(), done);
  else done();
}

/** The span under which the work for a request belongs. */
export const traceParentOf = ({ raw }: FastifyRequest): TraceParent | undefined => (raw as Observed)[ROUTED]?.parent;

const negotiate: onSendHookHandler = (request, reply, payload, done) => {
  if (reply.statusCode === 200) {
    reply.header("vary", [reply.getHeader("vary") ?? [], "Accept"].flat().join(", "));
    if (prefersText(request.headers.accept)) reply.type(PROMETHEUS_TYPE);
  }
  done(null, payload);
};

/** Counts and traces every request of a server, and gives the route that reports. It must come before hooks that refuse. */
export function* observe(
  app: FastifyInstance,
  pipelines?: PipelineService,
): Operation<{ route: Route; figures(): Report }> {
  const metrics = (yield* installedMetrics()) ?? new Metrics(Object.values(instruments));
  const started = performance.now();
  // On the server itself, because a malformed URL is refused before any hook.
  app.server.prependListener("request", (request: Observed, response: ServerResponse) => {
    const began = performance.now();
    response.on("close", () => {
      const labels = { route: request[ROUTED]?.name ?? "unmatched", status: String(statusOf(response)) };
      metrics.record(instruments.requests.name, (performance.now() - began) / 1000, labels);
    });
  });
  app.addHook("onRequest", begin);
  app.addHook("onRoute", (options) => {
    if (options.url === PATH) options.onSend = [negotiate, options.onSend ?? []].flat();
  });
  const figures = (): Report => reportOf(metrics, Math.round(performance.now() - started) / 1000, pipelines?.stats());
  const reporting = route({
    method: "GET",
    path: PATH,
    summary: "The host's metrics: JSON, or Prometheus text for a caller who prefers text/plain",
    input: z.object({}),
    output: Report,
    alsoText: true,
    *run(_, { headers }) {
      const report = figures();
      return prefersText(headers.accept) ? prometheusText(metrics, report) : report;
    },
  });
  return { route: reporting, figures };
}
