function resolveUrl(value: string): string {
  const absolute = /^[a-z][a-z\d+.-]{0,30}:\/\//i.test(value) ? value : `https://${value}`;
  return URL.canParse(absolute) ? new URL(absolute).href : value;
}

/** Only the domain is known to be the same in any case. */
function resolveEmail(value: string): string {
  const domain = value.lastIndexOf("@");
  return value.slice(0, domain) + value.slice(domain).toLowerCase();
}

/** Digits alone, after a plus if one was written. No country is guessed. */
export function resolvePhone(value: string): string {
  return value.includes("+") ? `+${value.replace("(0)", "").replace(/\D/g, "")}` : value.replace(/\D/g, "");
}

/** How each kind of address is normalised. */
export const CONTACTS = new Map([
  ["url", resolveUrl],
  ["email", resolveEmail],
  ["phone", resolvePhone],
]);
