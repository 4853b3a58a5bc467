import { type Operation, until, useAbortSignal } from "effection";
import { ClientError, errorOf } from "./error.js";

export interface ClientOptions {
  /** Where the server is, with any path that a proxy puts it under. */
  url: string | URL;
  /** The API key. */
  token?: string;
  /** Tries after the first. Default 3. */
  retries?: number;
  /** For each try. Default 60,000. */
  timeoutMs?: number;
  /** Sent with every request. */
  headers?: Record<string, string>;
  /** Your own `fetch`, such as one that shows a client certificate. */
  fetch?: typeof fetch;
}

export interface Call {
  method: "GET" | "POST" | "PUT" | "DELETE";
  path: string;
  query?: object;
  body?: unknown;
  /** Ends the request, in place of the calling scope. */
  signal?: AbortSignal;
}

export interface Connection {
  retries: number;
  timeoutMs: number;
  /** A successful answer, whose body can be read until the calling scope ends. */
  open(call: Call): Operation<Response>;
  /** Turns a failure of the network into a `ClientError`. */
  await<T>(promise: Promise<T>): Operation<T>;
}

function baseOf(url: string | URL): URL {
  const base = URL.canParse(String(url)) ? new URL(url) : undefined;
  if (!base || !/^https?:$/.test(base.protocol) || base.username || base.password) {
    throw new TypeError("'url' must begin with http:// or https://, and hold no password.");
  }
  return new URL(base.pathname.replace(/\/?$/, "/"), base.origin);
}

export function* readJson(connection: Connection, response: Response): Operation<unknown> {
  const text = yield* connection.await(response.text());
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export function connect(options: ClientOptions): Connection {
  const { token, retries = 3, timeoutMs = 60_000, fetch: send = fetch } = options;
  const base = baseOf(options.url);
  if (token && !/^[!-~]+$/.test(token.trim())) throw new TypeError("'token' must be printable ASCII with no spaces.");
  if (!Number.isInteger(retries) || retries < 0) throw new TypeError("'retries' must be a whole number, 0 or more.");
  if (!(timeoutMs > 0 && timeoutMs < 2 ** 31)) throw new TypeError("'timeoutMs' must be above 0 and under 24 days.");
  const always = new Headers(options.headers);
  if (token) always.set("authorization", `Bearer ${token.trim()}`);

  const connection: Connection = {
    retries,
    timeoutMs,
    *await(promise) {
      try {
        return yield* until(promise);
      } catch (cause) {
        const reason = (cause as { cause?: { code?: string } }).cause?.code ?? (cause as Error).message;
        throw new ClientError("unreachable", `Cannot reach ${base.origin} (${reason}).`, { cause });
      }
    },
    *open({ method, path, query = {}, body, signal: given }) {
      const url = new URL(`.${path}`, base);
      for (const [name, value] of Object.entries(query)) {
        if (value !== undefined) url.searchParams.set(name, value instanceof Date ? value.toISOString() : `${value}`);
      }
      const headers = new Headers(always);
      if (body !== undefined) headers.set("content-type", "application/json");
      const signal = given ?? (yield* useAbortSignal());
      const response = yield* connection.await(send(url, { method, headers, body: JSON.stringify(body), signal }));
      if (!response.ok) throw errorOf(response, yield* readJson(connection, response));
      return response;
    },
  };
  return connection;
}
