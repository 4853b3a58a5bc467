import { EarthCloudError, validate } from "@earthcloud/glyphir";
import { Err, Ok, type Operation, type Result, type Scope, scoped } from "effection";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { z } from "zod";
import { Writer } from "../access/writer.js";
import { type Report, shuttingDown } from "../errors.js";
import { joinRequest } from "../metrics/observe.js";
import { sendFrames } from "./event-stream.js";
import { Answer, hasBody, type Route } from "./route.js";

function isNumeric(field: unknown): boolean {
  return field instanceof z.ZodOptional ? isNumeric(field.unwrap()) : field instanceof z.ZodNumber;
}

function inputOf(route: Route, { body, query, params }: FastifyRequest): unknown {
  if (hasBody(route)) {
    if (typeof body === "object" && body !== null && !Array.isArray(body)) return { ...body, ...(params as object) };
    throw new EarthCloudError("invalid_request", "The body must be a JSON object.");
  }
  const typed = Object.entries(query as object).map(([name, value]) => [
    name,
    isNumeric(route.input.shape[name]) && /^-?\d+$/.test(value) ? Number(value) : value,
  ]);
  return { ...Object.fromEntries(typed), ...(params as object) };
}

/** Serves each route as a task in `scope`, where the agents are installed. */
export function mount(app: FastifyInstance, routes: Route[], scope: Scope, report: Report): void {
  for (const route of routes) {
    app.route({
      method: route.method,
      url: route.path.replace(/\{(\w+)\}/g, ":$1"),
      config: { stream: route.stream !== undefined },
      async handler(request, reply) {
        const input = validate(route.input, inputOf(route, request));
        const { ticket, caller, headers } = request;
        if (ticket?.stopped) throw shuttingDown();
        const task = scope.run(function* (): Operation<Result<unknown>> {
          try {
            yield* joinRequest(request);
            if (caller && route.method !== "GET") yield* Writer.set(caller.writer);
            const call = { headers };
            return Ok(
              yield* scoped(() => (route.stream ? sendFrames(route.run(input, call), reply) : route.run(input, call))),
            );
          } catch (error) {
            return Err(error as Error);
          }
        });
        // Work for a caller who has left is stopped, unless it acts on the world and so belongs in the trail.
        const acts = route.method === "DELETE" || route.method === "PUT" || input.dispatch === true;
        ticket?.begin(() => void task.halt().catch((error) => report(error, request)), acts);
        const result = await task.catch(() => Err(shuttingDown()));
        ticket?.end();
        if (reply.sent) {
          if (!result.ok && !ticket?.stopped) report(result.error, request);
          return;
        }
        if (!result.ok) throw result.error;
        if (!(result.value instanceof Answer)) return result.value;
        reply.code(result.value.status);
        return result.value.body;
      },
    });
  }
}
