import { retry, timeout } from "@earthcloud/resilience";
import { type Operation, until, useAbortSignal } from "effection";

const MOST_BYTES = 8 * 2 ** 20;

export interface ServiceOptions {
  url: string;
  apiKey?: string;
  /** For one call with its retries. Default 30,000. */
  timeoutMs?: number;
}

/** A refusal by a service. Its body may quote keys or users' text, so it is kept out of the message. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";

  constructor(
    readonly status: number,
    readonly body: string,
    readonly headers: Headers,
  ) {
    const meaning = {
      401: "the key is refused",
      402: "no balance",
      403: "the key is refused",
      429: "too many requests",
      456: "the quota is spent",
    }[status];
    super(`HTTP ${status}${meaning ? ` (${meaning})` : ""}`);
  }
}

/** Checks a service's address, and gives it without a trailing slash. */
export function baseUrl(url: string, service: string): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.username || parsed.password) {
    throw new Error(`The address of ${service} must be an http:// or https:// URL without a user name or password.`);
  }
  return parsed.href.replace(/\/+$/, "");
}

function askedWait(headers: Headers): number | undefined {
  const after = headers.get("retry-after") ?? "";
  const waits = [
    Number(headers.get("retry-after-ms") ?? Number.NaN),
    /^[\d.]+$/.test(after) ? 1000 * Number(after) : Date.parse(after) - Date.now(),
  ];
  return waits.find((wait) => wait >= 0);
}

async function readBody({ body }: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MOST_BYTES) throw new RangeError("its answer is over 8 MiB");
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

/** Network failures come as a TypeError whose cause says more, though its text may hold the address. */
export function plainly(error: unknown): Error {
  if (!(error instanceof TypeError)) return error as Error;
  const { code = "no connection" } = (error.cause ?? {}) as NodeJS.ErrnoException;
  return new Error(error.message === "terminated" ? "its answer was cut off" : `it cannot be reached (${code})`);
}

/** One exchange with a JSON service. Overload and broken connections are retried, after the wait that the service asks for. */
export function* callJson(url: string, init: RequestInit, timeoutMs = 30_000, retries = 2): Operation<unknown> {
  const deadline = Date.now() + timeoutMs;
  function delay(error: unknown, failures: number): number | undefined {
    const refused = error instanceof ServiceError;
    const passing = refused
      ? (error.status >= 500 || [408, 409, 429].includes(error.status)) &&
        error.headers.get("x-should-retry") !== "false"
      : error instanceof TypeError;
    const wait = (refused ? askedWait(error.headers) : undefined) ?? 250 * 2 ** (failures - 1);
    // Rather than wait past the deadline, leave the text to the next translator now.
    return passing && Date.now() + wait < deadline ? wait : undefined;
  }
  function* once(): Operation<string> {
    // A redirect would carry the key and the text to an address that nobody configured.
    const response = yield* until(fetch(url, { ...init, redirect: "manual", signal: yield* useAbortSignal() }));
    const body = yield* until(readBody(response));
    if (!response.ok) throw new ServiceError(response.status, body, response.headers);
    return body;
  }
  try {
    return JSON.parse(yield* timeout(timeoutMs, () => retry({ retries, delay }, once)));
  } catch (error) {
    throw error instanceof SyntaxError ? new Error("its answer is not JSON") : plainly(error);
  }
}

export const postJson = (body: object, headers: Record<string, string> = {}): RequestInit => ({
  method: "POST",
  headers: { "content-type": "application/json", ...headers },
  body: JSON.stringify(body),
});
