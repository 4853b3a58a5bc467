import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";

/** Who may connect. */
export interface AdmissionOptions {
  /** Clients send it as `Authorization: Bearer …` or `?token=…`. With `false`, only this machine is served. */
  token: string | false;
  /** The web pages that may connect, such as `https://app.example`; none by default. */
  origins?: readonly string[];
}

export interface Refusal {
  status: number;
  error: string;
}

export interface Admission {
  /** Why a request is turned away, if it is. A browser's preflight can carry no token, and needs none. */
  refuse(request: IncomingMessage, preflight?: boolean): Refusal | undefined;
  allowsOrigin(origin: string): boolean;
}

const LOOPBACK = new BlockList();
LOOPBACK.addSubnet("127.0.0.0", 8);
LOOPBACK.addAddress("::1", "ipv6");

export function isLoopback(host: string): boolean {
  const address = host.startsWith("[") ? host.slice(1, -1) : host;
  const family = isIP(address);
  return family === 0 ? host === "localhost" : LOOPBACK.check(address, family === 6 ? "ipv6" : "ipv4");
}

export function checkToken(token: unknown): void {
  if (typeof token !== "string" || !/^[!-~]{1,4096}$/.test(token)) {
    throw new TypeError("'token' must be 1 to 4096 ASCII characters, without spaces or line breaks.");
  }
}

/** A `+` stays a `+`, as in base64 tokens that were pasted into a URL. */
export function queryValue({ url = "" }: IncomingMessage, name: string): string | undefined {
  const start = url.indexOf("?");
  return start < 0 ? undefined : (new URLSearchParams(url.slice(start).replaceAll("+", "%2B")).get(name) ?? undefined);
}

function digest(text: string): Buffer {
  return createHash("sha256").update(text).digest();
}

function originOf(text: string, index: number): string {
  const url = URL.parse(text);
  if (!url?.host || url.host.includes("*")) {
    throw new TypeError(`'origins[${index}]' must be an origin such as https://app.example, without wildcards.`);
  }
  return `${url.protocol}//${url.host}`;
}

/** A page whose own name has been pointed at 127.0.0.1 connects from loopback too, but gives itself away by `Host`. */
function isLocal({ headers, socket }: IncomingMessage): boolean {
  return isLoopback(socket.remoteAddress ?? "") && isLoopback(URL.parse(`http://${headers.host}`)?.hostname ?? "");
}

export function createAdmission({ token, origins = [] }: AdmissionOptions): Admission {
  if (token === undefined) throw new TypeError("'token' is required: a secret, or false to serve only this machine.");
  if (token !== false) checkToken(token);
  const expected = token === false ? undefined : digest(token);
  const allowed = new Set(origins.map(originOf));

  return {
    allowsOrigin: (origin) => allowed.has(origin),
    refuse(request: IncomingMessage, preflight = false): Refusal | undefined {
      const { origin, authorization = "" } = request.headers;
      if (origin !== undefined && !allowed.has(origin)) return { status: 403, error: "This Origin is not allowed." };
      if (!expected) {
        return isLocal(request) ? undefined : { status: 403, error: "Without a token, the Host must be this machine." };
      }
      const offered = /^bearer /i.test(authorization) ? authorization.slice(7).trim() : queryValue(request, "token");
      // Digests have one length, so the time taken tells nothing of the token, not even its length.
      if (preflight || timingSafeEqual(digest(offered ?? ""), expected)) return undefined;
      return { status: 401, error: "The token is missing or wrong." };
    },
  };
}
