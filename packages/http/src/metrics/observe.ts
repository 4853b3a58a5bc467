import type { IncomingMessage, ServerResponse } from "node:http";
import {
  continueTrace,
  installedMetrics,
  isTracing,
  Metrics,
  openSpan,
  readTraceParent,
  type TraceParent,
} from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { Operation } from "effection";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { z } from "zod";
import { type Route, route } from "../routes/route.js";
import { prefersText } from "./accept.js";
import { PROMETHEUS_TYPE, prometheusText } from "./prometheus.js";
import { reportOf } from "./report.js";
import { Report } from "./schema.js";

const PATH = "/metrics";
/** By nginx's custom, the status of a request whose caller left before the answer began. */
const CALLER_LEFT = 499;

/** What is known of a request once it has been routed. */
const routed = new WeakMap<IncomingMessage, { name: string; parent?: TraceParent }>();

const statusOf = ({ headersSent, statusCode }: ServerResponse): number => (headersSent ? statusCode : CALLER_LEFT);

/** Spans and labels get the route's pattern, never the path, which is the caller's text. */
async function begin({ raw, method, headers, routeOptions }: FastifyRequest, response: ServerResponse): Promise<void> {
  const pattern = routeOptions.url?.replace(/:(\w+)/g, "{$1}");
  const { traceparent, tracestate } = headers;
  const known = {
    name: pattern ? `${method} ${pattern}` : "unmatched",
    parent: readTraceParent({ traceparent, tracestate }),
  };
  routed.set(raw, known);
  if (!isTracing()) return;
  const closed = new Promise((resolve) => response.once("close", resolve));
  const attributes = { "http.request.method": method, ...(pattern && { "http.route": pattern }) };
  const span = await openSpan(pattern ? known.name : method, { server: true, attributes }, known.parent);
  known.parent = span.parent;
  void closed.then(() => {
    const status = statusOf(response);
    span.end({ "http.response.status_code": status }, status >= 500 ? String(status) : undefined);
  });
}

/** Puts what this scope does for a request under that request's span. */
export function joinRequest({ raw }: FastifyRequest): Operation<void> {
  return continueTrace(routed.get(raw)?.parent);
}

/** Counts and traces every request of a server, and gives the route that reports. It must come before hooks that refuse. */
export function* observe(app: FastifyInstance): Operation<Route> {
  const metrics = (yield* installedMetrics()) ?? new Metrics(Object.values(instruments));
  const started = performance.now();
  // On the server itself, because a malformed URL is refused before any hook.
  app.server.prependListener("request", (request: IncomingMessage, response: ServerResponse) => {
    const began = performance.now();
    response.once("close", () => {
      const labels = { route: routed.get(request)?.name ?? "unmatched", status: String(statusOf(response)) };
      metrics.record(instruments.requests.name, (performance.now() - began) / 1000, labels);
    });
  });
  app.addHook("onRequest", (request, reply) => begin(request, reply.raw));
  app.addHook("onSend", (request, reply, payload, done) => {
    if (request.routeOptions.url === PATH && reply.statusCode === 200) {
      reply.header("vary", [reply.getHeader("vary") ?? [], "Accept"].flat().join(", "));
      if (prefersText(request.headers.accept)) reply.type(PROMETHEUS_TYPE);
    }
    done(null, payload);
  });
  return route({
    method: "GET",
    path: PATH,
    summary: "The host's metrics: JSON, or Prometheus text for a caller who prefers text/plain",
    input: z.object({}),
    output: Report,
    alsoText: true,
    *run(_, { headers }) {
      const report = reportOf(metrics, Math.round(performance.now() - started) / 1000);
      return prefersText(headers.accept) ? prometheusText(metrics, report) : report;
    },
  });
}
