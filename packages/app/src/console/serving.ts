import { existsSync } from "node:fs";
import { consoleDirectory } from "@earthcloud/console";
import { EarthCloudError } from "@earthcloud/glyphir";

/**
 * The folder for the server's `console` option, unless the console is turned off. An application that bundles the host
 * leaves the page behind, and still gets its API, unless it asked for the console outright.
 */
export function consoleFiles(wanted: unknown): string | undefined {
  if (wanted === undefined) return existsSync(consoleDirectory) ? consoleDirectory : undefined;
  if (typeof wanted !== "boolean") throw new EarthCloudError("invalid_request", "'console' must be true or false.");
  return wanted ? consoleDirectory : undefined;
}

/** A browser sends no fragment, so the key reaches no log. Nor will it open an address that means "every interface". */
export function consoleLink(url: string, key: string | undefined): string {
  const reachable = url.replace("//0.0.0.0:", "//127.0.0.1:").replace("//[::]:", "//[::1]:");
  return `${reachable}/${key ? `#token=${encodeURIComponent(key)}` : ""}`;
}
