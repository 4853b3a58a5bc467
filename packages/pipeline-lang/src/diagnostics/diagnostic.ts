import type { Span } from "../graph/graph.js";

/** Something wrong with a program, and where. */
export interface Diagnostic {
  severity: "error" | "warning";
  /** As `E007` or `W001`. */
  code: string;
  message: string;
  span: Span;
  /** From 1. */
  line: number;
  /** From 1, in UTF-16 units. */
  column: number;
  /** Names that may have been meant, nearest first. */
  suggestions: string[];
}

/** A diagnostic that has not been given its line yet. A code that begins with `W` is a warning. */
export interface Problem {
  code: string;
  message: string;
  span: Span;
  suggestions?: string[];
}

/** Puts problems in the order of the source and finds their lines. */
export function locate(problems: Problem[], source: string): Diagnostic[] {
  const breaks = /\r\n?|\n/g;
  let line = 1;
  let lineStart = source.startsWith("\uFEFF") ? 1 : 0;
  let next = breaks.exec(source);
  return problems
    .toSorted((a, b) => a.span.start - b.span.start)
    .map(({ code, message, span: { start, end }, suggestions = [] }) => {
      for (; next && breaks.lastIndex <= start; next = breaks.exec(source)) {
        line++;
        lineStart = breaks.lastIndex;
      }
      const severity = code.startsWith("W") ? "warning" : "error";
      const column = Math.max(1, start - lineStart + 1);
      return { severity, code, message, span: { start, end }, line, column, suggestions };
    });
}
