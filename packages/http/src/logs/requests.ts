import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Logger } from "pino";
import { isProbe } from "../access/public.js";
import { Refusal, type Report } from "../errors.js";
import { whenOver } from "../lifecycle/response-end.js";
import { outline } from "./outline.js";

/** The status that proxies log for a caller who left before the answer. */
const CALLER_LEFT = 499;

/** The caller's id if it is short and plain, since it goes into a header and the log; otherwise a new one. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[\w.:;/+=@|-]{1,128}$/.test(given) ? given : randomUUID();
}

const patternOf = ({ routeOptions }: FastifyRequest): string | null =>
  routeOptions.config?.route?.path ?? routeOptions.url ?? null;

/** Sends the request's id back, and logs a line when it is over. The route is its pattern, so no value is in it. */
export function observe(request: FastifyRequest, reply: FastifyReply, log: Logger): void {
  reply.header("x-request-id", request.id);
  if (!log.isLevelEnabled("info")) return;
  const started = performance.now();
  whenOver(reply.raw, () => {
    const route = patternOf(request);
    const line = {
      requestId: request.id,
      method: request.method,
      route,
      status: reply.raw.headersSent ? reply.statusCode : CALLER_LEFT,
      ms: Math.round((performance.now() - started) * 10) / 10,
      writer: request.caller?.writer.id,
    };
    log[route && isProbe(route) && line.status < 400 ? "debug" : "info"](line, "request");
  });
}

/** Logs the failures that are not the caller's, and hands the server's own to `onError`. */
export function reporter(log: Logger, onError?: (error: unknown) => void): Report {
  return (error, request) => {
    const known = EarthCloudError.from(error);
    if (known.status < 500 || known instanceof Refusal) return;
    const own = known.code === "internal_error";
    const cause = own ? (known.cause ?? known) : error;
    log[own ? "error" : "warn"](
      { requestId: request.id, route: patternOf(request), error: outline(cause) },
      "request failed",
    );
    if (own) onError?.(cause);
  };
}
