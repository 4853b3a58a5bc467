import { StageError } from "../stage-error.js";

export type AllowedHosts = readonly string[] | "any";

/** Throws unless the URL is http(s) and its host is listed, as `host`, `host:port` or `*.domain`. */
export function checkHost(url: URL, allowed: AllowedHosts): void {
  if (url.protocol !== "http:" && url.protocol !== "https:") {
    throw new StageError("ValidationError", `only http and https can be requested, not ${url.protocol}`);
  }
  if (allowed === "any" || allowed.some((entry) => matches(entry, url))) return;
  throw new StageError("HostNotAllowedError", `${url.host} is not among the allowed hosts`);
}

function matches(entry: string, url: URL): boolean {
  const [, wildcard, host, port] = /^(\*\.)?(\[[^\]]+\]|[^:/@?#\\]+)(?::(\d+))?$/.exec(entry.trim()) ?? [];
  if (host === undefined || !URL.canParse(`http://${host}`)) return false;
  if (port !== undefined && Number(port) !== Number(url.port || (url.protocol === "https:" ? 443 : 80))) return false;
  const [listed, wanted] = [nameOf(new URL(`http://${host}`)), nameOf(url)];
  return wildcard ? wanted.endsWith(`.${listed}`) : wanted === listed;
}

/** `URL` has already settled case, international names and the spellings of an address. */
function nameOf(url: URL): string {
  return url.hostname.replace(/\.$/, "");
}
