import { isUtf8 } from "node:buffer";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { FastifyInstance } from "fastify";

function parseBody(body: Buffer): unknown {
  if (body.length === 0) return undefined;
  if (!isUtf8(body)) throw new EarthCloudError("invalid_request", "The body is not UTF-8.");
  try {
    return JSON.parse(body.toString().replace(/^\ufeff/, ""));
  } catch (error) {
    throw new EarthCloudError("invalid_request", `The body is not valid JSON: ${(error as Error).message}.`);
  }
}

/** Takes JSON and nothing else, and refuses other encodings rather than garbling them. */
export function acceptJson(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, async (_: unknown, body: Buffer) =>
    parseBody(body),
  );
}
