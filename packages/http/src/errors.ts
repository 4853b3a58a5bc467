import { STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import { EarthCloudError, type ErrorCode } from "@earthcloud/glyphir";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";

/** Room for the block of the longest turn, which comes back in to be routed or realized. */
export const BODY_LIMIT = 16 * 2 ** 20;

/** The error body outside `/v1`, which is Constellation's. */
export const PlainErrorBody = z.looseObject({ error: z.string(), message: z.string(), requestId: z.string() });

export const isProtocolPath = (path: string): boolean => /^\/v1(?:[/?]|$)/.test(path);

/** Hears of every failure, and picks out those that the operator should know of. */
export type Report = (error: unknown, request: FastifyRequest) => void;

const LABELS: Record<ErrorCode, string> = {
  invalid_request: "InvalidRequest",
  unauthorized: "Unauthorized",
  forbidden: "Forbidden",
  not_found: "NotFound",
  conflict: "Conflict",
  gone: "Gone",
  payload_too_large: "PayloadTooLarge",
  unsupported_media_type: "UnsupportedMediaType",
  rate_limited: "RateLimitExceeded",
  internal_error: "InternalError",
  unavailable: "Unavailable",
};

interface Particulars {
  /** Its `error` outside `/v1`, if not the usual one of its code. */
  label?: string;
  status?: number;
  /** In seconds. */
  retryAfter?: number;
  /** More fields for its body, which win over the envelope's. */
  body?: object;
  /** Whether the connection stays open although the request's body was refused. */
  keepAlive?: boolean;
}

/** A request that is turned away on purpose, so nothing to report. */
export class Refusal extends EarthCloudError {
  constructor(
    code: ErrorCode,
    message: string,
    readonly particulars: Particulars,
  ) {
    super(code, message);
  }
}

export const shuttingDown = (): Refusal =>
  new Refusal("unavailable", "The server is shutting down.", { label: "ShuttingDown", retryAfter: 1 });

/** 405 if the path has other methods, or else 404. */
export function noRoute({ method, url, server }: FastifyRequest, reply: FastifyReply): EarthCloudError {
  const path = url.split("?")[0] as string;
  const others = (["GET", "HEAD", "POST", "PUT", "DELETE"] as const).filter((other) =>
    server.findRoute({ method: other, url: path }),
  );
  const message = `There is no route ${method} ${path}. See /openapi.json.`;
  if (others.length === 0) return new EarthCloudError("not_found", message);
  reply.header("Allow", others.join(", "));
  return new Refusal("invalid_request", message, { label: "MethodNotAllowed", status: 405 });
}

/** What Node cannot read as HTTP has no path to choose an envelope by, so it gets a bare status. */
export function refuseUnreadable({ code }: { code?: string }, socket: Socket): void {
  const status = code === "HPE_HEADER_OVERFLOW" ? 431 : code === "ERR_HTTP_REQUEST_TIMEOUT" ? 408 : 400;
  if (socket.writable)
    socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Length: 0\r\nConnection: close\r\n\r\n`);
  socket.destroy();
}

function translate(error: FastifyError): EarthCloudError {
  switch (error.code) {
    case "FST_ERR_CTP_BODY_TOO_LARGE":
      return new EarthCloudError("payload_too_large", `The body is over the limit of ${BODY_LIMIT / 2 ** 20} MiB.`);
    case "FST_ERR_CTP_INVALID_MEDIA_TYPE":
      return new EarthCloudError("unsupported_media_type", "The 'Content-Type' header must be application/json.");
    default:
      return !(error instanceof EarthCloudError) && error.statusCode !== undefined && error.statusCode < 500
        ? new EarthCloudError("invalid_request", error.message)
        : EarthCloudError.from(error);
  }
}

/** Answers in the envelope of the request's path: the protocol's under `/v1`, and Constellation's elsewhere. */
export function sendError(error: FastifyError, reply: FastifyReply, report: Report): void {
  const { request } = reply;
  const known = translate(error);
  report(known, request);
  const particulars: Particulars = known instanceof Refusal ? known.particulars : {};
  const { label = LABELS[known.code], status = known.status, retryAfter } = particulars;
  if (status === 401) reply.header("WWW-Authenticate", "Bearer");
  if (status === 429 || status === 503) reply.header("Retry-After", retryAfter ?? 1);
  // The caller's next try should reach another host.
  if (label === "ShuttingDown") reply.header("Connection", "close");
  else if (particulars.keepAlive) reply.removeHeader("connection");
  const body = isProtocolPath(request.routeOptions.url ?? request.url)
    ? known.toJSON()
    : { error: label, message: known.message };
  reply.code(status).send({ ...body, ...particulars.body, requestId: request.id });
}
