import { STATUS_CODES } from "node:http";
import { checkTimeout } from "../session/session.js";
import { checkToken } from "./admission.js";
import { type ConnectionLimits, type Limits, limitsOf } from "./limits.js";

export interface DialOptions extends ConnectionLimits {
  url: string;
  /** Sent as `Authorization: Bearer …`. */
  token?: string;
  /** PEM texts: the authority to trust instead of the system's, and a certificate for agents that ask for one. */
  tls?: { ca?: string | Buffer; cert?: string | Buffer; key?: string | Buffer; servername?: string };
  /** How long opening a connection may take, 10,000 by default. */
  connectTimeoutMs?: number;
}

export interface Dial extends Limits {
  url: URL;
  headers: Record<string, string>;
  tls: NonNullable<DialOptions["tls"]>;
  connectTimeoutMs: number;
}

const HINTS: Record<number, string> = {
  401: "the token is missing or wrong",
  403: "this Host or Origin is not allowed",
  503: "the agent is full or stopping",
};

export function describeStatus(status = 0): string {
  return `HTTP ${status}, ${HINTS[status] ?? STATUS_CODES[status] ?? "unknown"}`;
}

/** Node reports a name with several unreachable addresses as an error without a message. */
export function describeError(error: NodeJS.ErrnoException): string {
  return error.message || (error.code ?? error.name);
}

/** Checks a host's options. A URL may hold a token, so messages show no more of one than its origin. */
export function dialOf(options: DialOptions, scheme: "ws" | "http"): Dial {
  const { token, connectTimeoutMs = 10_000 } = options;
  const url = URL.parse(options.url);
  if (!url || (url.protocol !== `${scheme}:` && url.protocol !== `${scheme}s:`)) {
    throw new TypeError(`'url' must be a URL that begins with ${scheme}:// or ${scheme}s://.`);
  }
  if (options.tls && url.protocol === `${scheme}:`) throw new TypeError(`'tls' needs a ${scheme}s:// 'url'.`);
  if (token !== undefined) checkToken(token);
  checkTimeout("connectTimeoutMs", connectTimeoutMs);
  url.hash = "";
  const { ca, cert, key, servername } = options.tls ?? {};
  const headers: Dial["headers"] = token === undefined ? {} : { authorization: `Bearer ${token}` };
  return { ...limitsOf(options), url, headers, tls: { ca, cert, key, servername }, connectTimeoutMs };
}
