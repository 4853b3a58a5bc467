import type { IncomingHttpHeaders } from "node:http";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Caller } from "./writer.js";

/**
 * For what a browser lets any page do without asking first: open a WebSocket, or post a form. The browser adds a client
 * certificate by itself, so `*` does not cover one. The scheme is not compared, as a proxy may have ended TLS.
 */
export function checkOrigin(
  { origin, host }: IncomingHttpHeaders,
  caller: Caller | undefined,
  allowed: string[],
): void {
  if (origin === undefined || allowed.includes(origin)) return;
  if (origin === `http://${host}` || origin === `https://${host}`) return;
  if (allowed[0] === "*" && caller?.writer.kind !== "certificate") return;
  throw new EarthCloudError("forbidden", "The 'Origin' header names a page that may not call this server.");
}
