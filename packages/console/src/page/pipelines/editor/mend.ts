import type { Diagnostic } from "@earthcloud/client";

type Span = Diagnostic["span"];

/**
 * The part of a problem's span that a suggestion would replace. There is none unless the span is one name, perhaps
 * in quotes: in a longer one, such as a template, it is not certain which word is meant.
 */
export function mend(source: string, { start, end }: Span, suggestion: string): Span | undefined {
  const [, quote, name] = /^("?)([\w.-]+)\1$/.exec(source.slice(start, end)) ?? [];
  if (name === undefined || !/^[\w.-]+$/.test(suggestion)) return undefined;
  if (name.includes(".") && !suggestion.includes(".")) return undefined;
  return quote ? { start: start + 1, end: end - 1 } : { start, end };
}
