import { EarthCloudError } from "@earthcloud/glyphir";
import { Signed } from "../probe/answers.js";
import { call } from "../probe/call.js";
import type { Connection } from "../probe/connection.js";
import { shown } from "../probe/expect.js";
import { blockOf } from "../probe/steps.js";

const MAX_TIMEOUT_MS = 300_000;

const invalid = (message: string): EarthCloudError => new EarthCloudError("invalid_request", message);

/** Neither the address nor the key is quoted in an error, since either may hold a secret. */
export function connectionOf(address: string, token: string | undefined, timeoutMs: number): Connection {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw invalid("The URL must begin with http:// or https://.");
  if (url.username || url.password || url.search || url.hash)
    throw invalid("The URL must have no user, password, query or fragment.");
  if (token !== undefined && !/^[!-~]+$/.test(token))
    throw invalid("The token must be printable ASCII, without spaces.");
  if (!Number.isInteger(timeoutMs) || timeoutMs < 1 || timeoutMs > MAX_TIMEOUT_MS)
    throw invalid(`The timeout must be from 1 ms to ${MAX_TIMEOUT_MS / 1000} seconds.`);
  return { url: url.origin + url.pathname.replace(/(\/v1)?\/*$/, ""), token, timeoutMs };
}

/** Throws unless the server takes the key and speaks the protocol. One with no log yet will do, if it parses. */
export async function reach(server: Connection): Promise<void> {
  const { request, status, headers, json, text } = await call(server, "GET /v1/checkpoint");
  if (status === 401) throw new Error(server.token ? "The server refused the key." : "The server wants a key.");
  if (status >= 300 && status < 400)
    throw new Error(`The server redirects to ${shown(headers.get("location"))}, and redirects are not followed.`);
  if (status === 200 && Signed.safeParse(json).success) return;
  await blockOf(server).catch(() => {
    throw new Error(
      `The server gives no checkpoint and no block: ${request} answered ${status} ${shown(json ?? text)}.`,
    );
  });
}
