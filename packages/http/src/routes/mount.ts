import { EarthCloudError, validate } from "@earthcloud/glyphir";
import { Err, Ok, type Operation, type Result, type Scope, scoped } from "effection";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { z } from "zod";
import { sendFrames } from "./event-stream.js";
import type { Route } from "./route.js";

function isNumeric(field: unknown): boolean {
  return field instanceof z.ZodOptional ? isNumeric(field.unwrap()) : field instanceof z.ZodNumber;
}

function inputOf({ method, input }: Route, { body, query, params }: FastifyRequest): unknown {
  if (method === "POST") {
    if (typeof body === "object" && body !== null && !Array.isArray(body)) return { ...body, ...(params as object) };
    throw new EarthCloudError("invalid_request", "The body must be a JSON object.");
  }
  const typed = Object.entries(query as object).map(([name, value]) => [
    name,
    isNumeric(input.shape[name]) && /^-?\d+$/.test(value) ? Number(value) : value,
  ]);
  return { ...Object.fromEntries(typed), ...(params as object) };
}

/** Serves each route as a task in `scope`, where the agents are installed. */
export function mount(app: FastifyInstance, routes: Route[], scope: Scope): void {
  for (const route of routes) {
    app.route({
      method: route.method,
      url: route.path.replace(/\{(\w+)\}/g, ":$1"),
      async handler(request, reply) {
        const input = validate(route.input, inputOf(route, request));
        const task = scope.run(function* (): Operation<Result<unknown>> {
          try {
            const call = { headers: request.headers };
            return Ok(
              yield* scoped(() => (route.stream ? sendFrames(route.run(input, call), reply) : route.run(input, call))),
            );
          } catch (error) {
            return Err(error as Error);
          }
        });
        // Work for a caller who has left is stopped, unless it acts on the world and so belongs in the trail.
        const acts = route.method === "DELETE" || input.dispatch === true;
        reply.raw.once("close", () => {
          if (!reply.raw.writableEnded && !acts) task.halt().catch(() => {});
        });
        const result = await task.catch((cause) =>
          Err(new EarthCloudError("unavailable", "The request was stopped.", { cause })),
        );
        if (reply.sent) return;
        if (!result.ok) throw result.error;
        return result.value;
      },
    });
  }
}
