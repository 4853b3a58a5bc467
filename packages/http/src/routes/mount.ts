import { continueTrace, type TraceParent } from "@earthcloud/agent/telemetry";
import type { Operation, Result, Scope } from "effection";
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from "fastify";
import { type Report, shuttingDown } from "../errors.js";
import { acceptAnyBody } from "../lenient-body.js";
import { traceParentOf } from "../metrics/observe.js";
import { useSocket } from "../sockets/socket.js";
import { sendFrames } from "./event-stream.js";
import { inputOf } from "./input.js";
import { Answer, type Call, type Route, type SocketRoute } from "./route.js";
import { type Job, type Start, workersOf } from "./workers.js";

type Input = Record<string, unknown>;

function serve(route: Route, input: Input, request: FastifyRequest, reply: FastifyReply): Operation<unknown> {
  const call = { headers: request.headers, role: request.caller?.role };
  if (route.stream === "websocket") return converse(route, input, call, reply);
  return route.stream ? sendFrames(route.run(input, call), reply) : route.run(input, call);
}

function* converse(route: SocketRoute, input: Input, call: Call, reply: FastifyReply): Operation<void> {
  yield* route.run(input, call, yield* useSocket(reply, route.frameBytes));
}

function jobOf(route: Route, input: Input, request: FastifyRequest, reply: FastifyReply, settle: Job["settle"]): Job {
  const parent = traceParentOf(request);
  const writer = route.method !== "GET" || route.stream === "websocket" ? request.caller?.writer : undefined;
  const work = (): Operation<unknown> => serve(route, input, request, reply);
  if (!parent) return { work, settle, writer, tidy: route.tidy };
  return { work: () => under(parent, work), settle, writer };
}

function* under(parent: TraceParent, work: Job["work"]): Operation<unknown> {
  yield* continueTrace(parent);
  return yield* work();
}

function optionsOf(route: Route, start: Start, report: Report): RouteOptions {
  const acts = route.acts || route.method === "DELETE" || route.method === "PUT";
  return {
    method: route.method,
    url: route.path.replace(/\{(\w+)\}/g, ":$1"),
    config: { route },
    async handler(request, reply) {
      const input = inputOf(route, request);
      const { ticket } = request;
      if (ticket?.stopped) throw shuttingDown();
      const result = await new Promise<Result<unknown> | undefined>((settle) => {
        const halt = start(jobOf(route, input, request, reply, settle));
        // Work for a caller who has left is stopped, unless it acts on the world and so must not be left half done.
        ticket?.begin(() => void halt().catch((error) => report(error, request)), acts || input.dispatch === true);
      });
      ticket?.end();
      if (reply.sent) {
        if (result?.ok === false && !ticket?.stopped) report(result.error, request);
        return;
      }
      if (!result) throw shuttingDown();
      if (!result.ok) throw result.error;
      if (!(result.value instanceof Answer)) return result.value;
      reply.code(result.value.status);
      return result.value.body;
    },
  };
}

/** Serves the routes in `scope`, where the agents are installed. */
export function mount(app: FastifyInstance, routes: Route[], scope: Scope, report: Report): void {
  const start = workersOf(scope);
  for (const route of routes) if (!route.lenient) app.route(optionsOf(route, start, report));
  app.register(async (lenient) => {
    acceptAnyBody(lenient);
    for (const route of routes) if (route.lenient) lenient.route(optionsOf(route, start, report));
  });
}
