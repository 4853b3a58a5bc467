import { limits } from "../limits.js";
import { messageOf, StageError } from "../stage-error.js";
import { type AllowedHosts, checkHost } from "./hosts.js";

export interface Outgoing {
  url: URL;
  method: string;
  headers: Headers;
  body?: string;
}

export interface Incoming {
  /** After any redirects. */
  url: URL;
  response: Response;
  body: unknown;
}

const REDIRECTS = [301, 302, 303, 307, 308];

/** Any other header may be a credential, whatever it is called. */
const HARMLESS_HEADERS = ["accept", "accept-language", "content-type", "user-agent"];

/** Sends a request and reads a 2xx answer. Each host on the way is checked before anything connects to it. */
export async function exchange(
  first: Outgoing,
  follow: boolean,
  allowed: AllowedHosts,
  signal: AbortSignal,
): Promise<Incoming> {
  let request = first;
  try {
    for (let redirects = 0; redirects <= limits.redirects; redirects++) {
      const { url, ...init } = request;
      checkHost(url, allowed);
      const response = await fetch(url, { ...init, redirect: "manual", signal });
      if (response.ok) return { url, response, body: await readBody(response) };
      await response.body?.cancel();
      const { status, statusText } = response;
      const location = follow && REDIRECTS.includes(status) ? response.headers.get("location") : null;
      if (location === null) {
        throw new StageError("HTTPError", `${`HTTP ${status} ${statusText}`.trim()} from ${describe(request)}`, status);
      }
      request = redirected(request, status, new URL(location, url));
    }
  } catch (error) {
    if (error instanceof StageError) throw error;
    const cause = (error as { cause?: NodeJS.ErrnoException }).cause;
    throw new StageError(
      "ConnectionError",
      `${describe(request)} failed: ${cause?.message || cause?.code || messageOf(error)}`,
    );
  }
  throw new StageError("ConnectionError", `${describe(first)} was redirected more than ${limits.redirects} times`);
}

/** Leaves out the query, where keys are often put. */
export function describe({ method, url }: Outgoing): string {
  return `${method} ${url.origin}${url.pathname}`;
}

function redirected(request: Outgoing, status: number, url: URL): Outgoing {
  const sameOrigin = url.origin === request.url.origin;
  const headers = new Headers([...request.headers].filter(([name]) => sameOrigin || HARMLESS_HEADERS.includes(name)));
  url.username = "";
  url.password = "";
  const becomesGet = status === 303 ? request.method !== "HEAD" : status < 303 && request.method === "POST";
  if (!becomesGet) return { ...request, url, headers };
  headers.delete("content-type");
  return { url, method: "GET", headers };
}

/** Counts bytes after decompression, and stops reading at the limit. */
async function readBody(response: Response): Promise<unknown> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of response.body ?? []) {
    length += chunk.length;
    if (length > limits.responseBytes) {
      throw new StageError("LimitError", `the response is larger than ${limits.responseBytes} bytes`);
    }
    chunks.push(chunk);
  }
  const text = decode(
    Buffer.concat(chunks),
    /charset="?([\w-]+)/i.exec(response.headers.get("content-type") ?? "")?.[1],
  );
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

function decode(bytes: Uint8Array, charset?: string): string {
  try {
    return new TextDecoder(charset).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}
