import { isUtf8 } from "node:buffer";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { FastifyInstance } from "fastify";

/** Refuses other encodings than UTF-8 rather than garbling them. */
export function textOf(body: Buffer): string {
  if (!isUtf8(body)) throw new EarthCloudError("invalid_request", "The body is not UTF-8.");
  return body.toString().replace(/^\ufeff/, "");
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new EarthCloudError("invalid_request", `The body is not valid JSON: ${(error as Error).message}.`);
  }
}

/** Takes JSON and nothing else. */
export function acceptJson(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, (_, body: Buffer, done) => {
    let value: unknown;
    try {
      if (body.length > 0) value = parseJson(textOf(body));
    } catch (error) {
      return done(error as Error);
    }
    done(null, value);
  });
}
