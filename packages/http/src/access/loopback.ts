import type { IncomingHttpHeaders } from "node:http";
import { EarthCloudError } from "@earthcloud/glyphir";

export const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);

/** Without keys, this is what keeps a web page in the user's browser from calling the server, by DNS rebinding too. */
export function checkLocalCaller({ host = "", origin }: IncomingHttpHeaders, scheme: string, allowed: string[]): void {
  if (!isLoopback(host.replace(/:\d+$/, ""))) {
    throw new EarthCloudError(
      "forbidden",
      "Without keys, the 'Host' header must name this machine's loopback address.",
    );
  }
  if (origin !== undefined && origin !== `${scheme}://${host}` && !allowed.includes(origin)) {
    throw new EarthCloudError("forbidden", "Without keys, a foreign 'Origin' header is refused.");
  }
}
