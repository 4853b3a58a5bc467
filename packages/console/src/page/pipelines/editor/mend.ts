import type { Diagnostic } from "@earthcloud/client";

/**
 * The part of a problem's span that a suggestion would replace. There is none unless the span is the very name that
 * the message speaks of: a JSON problem may mark a whole template, or the value of a misspelt key.
 */
export function mend(source: string, problem: Diagnostic, suggestion: string): Diagnostic["span"] | undefined {
  const { start, end } = problem.span;
  const [, quote, name] = /^("?)([\w.-]+)\1$/.exec(source.slice(start, end)) ?? [];
  if (name === undefined || name === suggestion || !/^[\w.-]+$/.test(suggestion)) return undefined;
  if (name.includes(".") && !suggestion.includes(".")) return undefined;
  if (!quote) return source.trimStart().startsWith("{") ? undefined : { start, end };
  return /'([^']*)'/.exec(problem.message)?.[1] === name ? { start: start + 1, end: end - 1 } : undefined;
}
