import type { Span } from "../span.js";
import { fencedBlocks } from "./fences.js";
import { PATTERNS, type SpanKind } from "./patterns.js";

export type ProtectedSpan = Span & { kind: SpanKind };

/** Plain prose has none of these, and skips every pattern. */
const ANY_CUE =
  /[\d`~<&@#{%$/\\_\u203c-\u2bff\u3030\u303d\u3297\u3299\ud83c-\ud83e]|\ufe0f|[.:][a-z]|[a-z][A-Z]|\]\(|\(\)|--|WWW/;

/**
 * The pieces of a text that must reach a translation unchanged, in order and never overlapping.
 * @example protectedSpans("文档在https://example.com/a，请查看") // [{ start: 3, end: 24, kind: "url" }]
 */
export function protectedSpans(text: string): ProtectedSpan[] {
  if (!ANY_CUE.test(text)) return [];
  const spans: ProtectedSpan[] = [];
  // What is taken is blanked out, so that later patterns neither match inside it nor run into it.
  let rest = text;
  const take = (found: Span[], kind: SpanKind): void => {
    for (const span of found) spans.push({ ...span, kind });
    rest = blankOut(rest, found);
  };
  take(fencedBlocks(text), "code");
  for (const { kind, needs, find, refine } of PATTERNS) {
    if (!needs.test(rest)) continue;
    const found: Span[] = [];
    find.lastIndex = 0;
    for (let match = find.exec(rest); match; match = find.exec(rest)) {
      const { length } = refine ? refine(match[0]) : match[0];
      const span = { start: match.index, end: match.index + length };
      if (length > 0 && match[0] === text.slice(span.start, find.lastIndex)) found.push(span);
    }
    take(found, kind);
  }
  return spans.sort((a, b) => a.start - b.start);
}

/** The text with U+FFFC (object replacement) over each of the sorted spans, so that offsets stay true. */
export function blankOut(text: string, spans: Span[]): string {
  let blanked = "";
  for (const { start, end } of spans) blanked += text.slice(blanked.length, start) + "\ufffc".repeat(end - start);
  return blanked + text.slice(blanked.length);
}
