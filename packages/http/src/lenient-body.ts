import type { IncomingMessage } from "node:http";
import { gunzip } from "node:zlib";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { Refusal } from "./errors.js";
import { parseJson, textOf } from "./json-body.js";

/** Constellation's limit. It holds for the bytes that are sent, and again for what they inflate to. */
export const LENIENT_LIMIT = 10_485_760;

type Done<T> = (error: Error | null, value?: T) => void;

const tooLarge = (): Error =>
  new Refusal("payload_too_large", `The body is over the limit of ${LENIENT_LIMIT} bytes.`, { keepAlive: true });

/** What comes past the limit is let through unkept, so that a caller who is still sending gets to read the refusal. */
function collect(stream: IncomingMessage, done: Done<Buffer>): void {
  const chunks: Buffer[] = [];
  let size = 0;
  const finish = (error: Error | null): void => {
    stream.off("data", take).off("end", end).off("error", cut).resume();
    done(error, error ? undefined : chunks.length === 1 ? chunks[0] : Buffer.concat(chunks));
  };
  const take = (chunk: Buffer): void => {
    size += chunk.length;
    if (size > LENIENT_LIMIT) finish(tooLarge());
    else chunks.push(chunk);
  };
  const end = (): void => finish(null);
  const cut = (): void => finish(new EarthCloudError("invalid_request", "The body was cut short."));
  if (Number(stream.headers["content-length"]) > LENIENT_LIMIT) finish(tooLarge());
  else stream.on("data", take).on("end", end).on("error", cut);
}

function inflate(bytes: Buffer, encoding: string | undefined, done: Done<Buffer>): void {
  if (!encoding || bytes.length === 0 || /^identity$/i.test(encoding)) done(null, bytes);
  else if (!/^(x-)?gzip$/i.test(encoding))
    done(new EarthCloudError("unsupported_media_type", "The 'Content-Encoding' header must be gzip, or left out."));
  else
    gunzip(bytes, { maxOutputLength: LENIENT_LIMIT }, (error, inflated) => {
      if (!error) done(null, inflated);
      else if (error instanceof RangeError) done(tooLarge());
      else done(new EarthCloudError("invalid_request", `The body is not valid gzip: ${error.message}.`));
    });
}

/** The first integer of valid JSON that `JSON.parse` may have rounded. */
function unsafeInteger(json: string): string | undefined {
  if (!/\d{16}/.test(json)) return undefined;
  let quoted = false;
  for (const [token] of json.matchAll(/\\.|"|-?\d[\d.eE+-]*/g)) {
    if (token === '"') quoted = !quoted;
    else if (!quoted && token.length > 15 && !/[.eE]/.test(token) && !Number.isSafeInteger(Number(token))) return token;
  }
  return undefined;
}

function bodyOf(bytes: Buffer, request: FastifyRequest): unknown {
  const text = textOf(bytes);
  if (text === "") return undefined;
  if (/^text\/plain\b/i.test(request.headers["content-type"] ?? "")) {
    const field = request.routeOptions.config.route?.textIs;
    if (field) return fieldsIn(text, field) ?? { ...(request.query as object), [field]: text };
  }
  const body = parseJson(text);
  const unsafe = unsafeInteger(text);
  if (unsafe === undefined) return body;
  const shown = unsafe.length > 40 ? `${unsafe.slice(0, 40)}…` : unsafe;
  const message = `Input error: ${shown} is outside the safe integers (±9,007,199,254,740,991). Send it as a string or, if it is a Float, with a decimal point.`;
  throw new Refusal("invalid_request", message, { body: { success: false, error: message } });
}

/** `fetch` labels every string as plain text, so this may be the usual JSON body after all. */
function fieldsIn(text: string, field: string): object | undefined {
  try {
    const body = JSON.parse(text);
    return typeof body[field] === "string" ? body : undefined;
  } catch {
    return undefined;
  }
}

/** Reads a body as JSON whatever its content type, gzipped or not; or as text, where the route has a field for that. */
export function acceptAnyBody(app: FastifyInstance): void {
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (request, stream, done) =>
    collect(stream, (unread, sent) => {
      if (!sent) return done(unread);
      inflate(sent, request.headers["content-encoding"], (broken, bytes) => {
        if (!bytes) return done(broken);
        let body: unknown;
        try {
          body = bodyOf(bytes, request);
        } catch (error) {
          return done(error as Error);
        }
        done(null, body);
      });
    }),
  );
}
