import { isObject } from "../data.js";

export type Redact = <T>(value: T) => T;

/** Makes a function that copies JSON with every secret hidden, as written or as a URL, JSON or base64 would hold it. */
export function createRedact(secrets: Record<string, string>): Redact {
  const forms = Object.values(secrets)
    .flatMap((secret) => [secret, secret.trim(), ...urlForms(secret)])
    .filter((secret) => secret.trim() !== "")
    .flatMap((secret) => [
      secret,
      encodeURIComponent(secret.toWellFormed()),
      encodeURIComponent(secret.toWellFormed()).replaceAll("'", "%27"),
      encodeURI(secret.toWellFormed()),
      new URLSearchParams({ s: secret }).toString().slice(2),
      JSON.stringify(secret).slice(1, -1),
      Buffer.from(secret).toString("base64"),
    ]);
  if (forms.length === 0) return (value) => value;
  const longestFirst = [...new Set(forms)].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(longestFirst.map((form) => form.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"), "gi");

  function redact(value: unknown): unknown {
    if (typeof value === "string") return value.replace(pattern, "[secret]");
    if (Array.isArray(value)) return value.map(redact);
    if (!isObject(value)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, field]) => [redact(key), redact(field)]));
  }

  return redact as Redact;
}

/** A secret that is a URL, as a webhook's is, appears in errors tidied and without its query. */
function urlForms(secret: string): string[] {
  if (!/^https?:\/\//i.test(secret) || !URL.canParse(secret)) return [];
  const { href, origin, pathname } = new URL(secret);
  return pathname === "/" ? [href] : [href, origin + pathname];
}
