import { setTimeout as sleep } from "node:timers/promises";
import { expectThat, Silence, Untested } from "./expect.js";

const MAX_BYTES = 8 * 2 ** 20;
/** For one request, in all. */
const MAX_WAIT_MS = 120_000;

export interface Connection {
  url: string;
  token?: string;
  timeoutMs: number;
}

export interface Sending {
  /** Sent as JSON. */
  body?: unknown;
  /** Sent as it is. */
  raw?: string | Uint8Array<ArrayBuffer>;
  headers?: Record<string, string>;
  /** In place of the connection's; null sends none. */
  token?: string | null;
}

function silence(request: string, error: unknown): Silence {
  if (error instanceof Silence) return error;
  const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
  return new Silence(`${request} got no answer: ${cause?.message || cause?.code || message}.`);
}

const late = (request: string, { timeoutMs }: Connection): Silence =>
  new Silence(`${request} was not answered in full within ${timeoutMs} ms.`);

/**
 * Sends `request`, such as "GET /v1/checkpoint". Redirects are not followed. Only a 429 is sent again, after the wait
 * that it asks for, since it promises that nothing was done.
 */
export async function send(connection: Connection, request: string, sending: Sending = {}): Promise<Response> {
  const [method, path] = request.split(" ");
  const { token = connection.token, raw: body = JSON.stringify(sending.body) } = sending;
  const headers = {
    ...(token && { authorization: `Bearer ${token}` }),
    ...(body !== undefined && { "content-type": "application/json" }),
    ...sending.headers,
  };
  for (let waited = 0; ; ) {
    const deadline = new AbortController();
    const { signal } = deadline;
    const timer = setTimeout(() => deadline.abort(late(request, connection)), connection.timeoutMs);
    const response = await fetch(connection.url + path, { method, headers, body, signal, redirect: "manual" })
      .catch((error) => Promise.reject(silence(request, error)))
      .finally(() => clearTimeout(timer));
    if (response.status !== 429) return response;
    await response.body?.cancel().catch(() => {});
    const wait = 1000 * Math.max(1, Number(response.headers.get("retry-after")) || 1);
    waited += wait;
    if (waited > MAX_WAIT_MS) throw new Untested(`${request} is rate limited for over ${MAX_WAIT_MS / 1000} seconds.`);
    await sleep(wait);
  }
}

/**
 * A body as it arrives, within the limits of size and time. The time counts from the first read, since a stream is
 * opened before the appends that it is to report. Leaving the loop hangs up.
 */
export async function* textOf(connection: Connection, request: string, response: Response): AsyncGenerator<string> {
  const reader = response.body?.getReader();
  if (!reader) return;
  const decoder = new TextDecoder();
  const hangUp = (): Promise<void> => reader.cancel().catch(() => {});
  let overdue = false;
  const timer = setTimeout(() => {
    overdue = true;
    void hangUp();
  }, connection.timeoutMs);
  try {
    for (let bytes = 0; ; ) {
      const { done, value } = await reader.read().catch((error) => Promise.reject(silence(request, error)));
      if (overdue) throw late(request, connection);
      if (done) return;
      bytes += value.length;
      expectThat(bytes <= MAX_BYTES, `at most ${MAX_BYTES} bytes from ${request}`, bytes);
      yield decoder.decode(value, { stream: true });
    }
  } finally {
    clearTimeout(timer);
    await hangUp();
  }
}
