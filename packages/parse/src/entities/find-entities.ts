import type { Slot } from "@earthcloud/glyphir";
import { protectedSpans, type Span } from "@earthcloud/language";
import type { EntityContext } from "./context.js";

/** A slot that is recognised by its form, whatever the intent. */
export interface Entity extends Span {
  type: string;
  resolved: NonNullable<Slot["resolved"]>;
}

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
function resolvePhone(value: string): string {
  const plain = value.normalize("NFKC");
  return plain.includes("+") ? `+${plain.replace("(0)", "").replace(/\D/g, "")}` : plain.replace(/\D/g, "");
}

const RESOLVERS = new Map([
  ["url", resolveUrl],
  ["email", resolveEmail],
  ["phone", resolvePhone],
]);

/** The URLs, e-mail addresses and phone numbers of a text, in order and never overlapping. */
export function findEntities(text: string, _context?: EntityContext): Entity[] {
  return protectedSpans(text).flatMap(({ kind, start, end }) => {
    const resolve = RESOLVERS.get(kind);
    return resolve ? [{ type: kind, start, end, resolved: resolve(text.slice(start, end)) }] : [];
  });
}
