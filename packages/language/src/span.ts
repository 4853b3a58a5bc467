/** A piece of a text in UTF-16 code units, end exclusive. */
export type Span = { start: number; end: number };

/** The span without the white space at its edges; it may come out empty. */
export function trimSpan(text: string, start: number, end: number): Span {
  const piece = text.slice(start, end);
  const from = end - piece.trimStart().length;
  return { start: from, end: from + piece.trim().length };
}
