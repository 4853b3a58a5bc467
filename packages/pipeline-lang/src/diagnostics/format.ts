import type { Diagnostic } from "./diagnostic.js";

/** How much of a long line is shown on each side of a diagnostic's start. */
const REACH = 100;

/**
 * A diagnostic for a terminal or a log, with the line that it is about. Control characters are replaced.
 *
 * @example
 * console.error(formatDiagnostic(diagnostic, source, "greet.cst"));
 * // error E001: Undefined variable: nmae
 * //  --> greet.cst:2:5
 * //   |
 * // 2 | out nmae
 * //   |     ^^^^
 * //   = Did you mean 'name'?
 */
export function formatDiagnostic(diagnostic: Diagnostic, source: string, fileName?: string): string {
  const { severity, code, message, span, line, column, suggestions } = diagnostic;
  const cut = column - 1 > REACH;
  const before = (cut ? "…" : "") + source.slice(span.start - (cut ? REACH : column - 1), span.start);
  const [rest = ""] = source.slice(span.start, span.start + REACH + 1).split(/[\r\n]/, 1);
  const after = rest.length > REACH ? `${rest.slice(0, REACH)}…` : rest;
  const marks = "^".repeat(Math.max(1, widthOf(after.slice(0, span.end - span.start))));
  const gutter = " ".repeat(String(line).length);
  const lines = [
    `${severity} ${code}: ${message}`,
    `${gutter}--> ${fileName ? `${fileName}:${line}:${column}` : `line ${line}, column ${column}`}`,
    `${gutter} |`,
    `${line} | ${before}${after}`,
    `${gutter} | ${" ".repeat(widthOf(before))}${marks}`,
  ];
  if (suggestions.length > 0) lines.push(`${gutter} = Did you mean ${suggestions.map((s) => `'${s}'`).join(" or ")}?`);
  return lines.map(printable).join("\n");
}

function printable(text: string): string {
  return text.replace(/[\t\n]/g, " ").replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}]/gu, "\uFFFD");
}

/** Columns in a terminal: none for a combining mark, and two for most East Asian characters and emoji. */
function widthOf(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hangul}\u3000-\u30FF\uFF01-\uFF60\p{Emoji_Presentation}]/gu;
  return [...text.replace(/\p{Mn}/gu, "").replace(wide, "  ")].length;
}
