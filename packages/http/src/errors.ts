import { EarthCloudError } from "@earthcloud/glyphir";
import type { FastifyError, FastifyReply } from "fastify";

/** Room for the block of the longest turn, which comes back in to be routed or realized. */
export const BODY_LIMIT = 16 * 2 ** 20;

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

/** Answers with the protocol's error body. `report` hears of the failures that are the server's own. */
export function sendError(error: FastifyError, reply: FastifyReply, report: (error: unknown) => void): void {
  const known = translate(error);
  if (known.code === "internal_error") report(known.cause ?? known);
  if (known.code === "unauthorized") reply.header("WWW-Authenticate", "Bearer");
  reply.code(known.status).send(known.toJSON());
}
