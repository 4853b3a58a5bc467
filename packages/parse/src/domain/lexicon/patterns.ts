import type { Span } from "@earthcloud/language";

/** A user's regex sees this many characters at a time, so that its cost grows no faster than the text. */
const WINDOW = 400;
/** The longest match that is sure to be found. */
const OVERLAP = 200;

/** Compiles a regex, blind to case. Python's `(?i)`, `(?P<name>…)`, `\A` and `\Z` are understood. Throws if it is invalid. */
export function compilePattern(written: string): RegExp {
  const python: Record<string, string> = { "\\A": "^", "\\Z": "$", "(?P<": "(?<" };
  const source = written.replace(/^\(\?[iu]+\)/, "").replace(/\\.|\(\?P</g, (part) => python[part] ?? part);
  try {
    return new RegExp(source, "giu");
  } catch {
    // Unicode mode refuses needless escapes such as \- and \#, which people do write.
    return new RegExp(source, "gi");
  }
}

/** Every match that is not empty between two offsets of a text. */
export function findMatches(pattern: RegExp, text: string, start: number, end: number): Span[] {
  const spans: Span[] = [];
  for (let free = start; free < end; ) {
    // One character of what came before keeps ^ and \b from matching at a window's edge.
    const from = Math.max(start, free - 1);
    const part = text.slice(from, Math.min(end, from + WINDOW));
    const trusted = from + WINDOW >= end ? part.length : WINDOW - OVERLAP;
    pattern.lastIndex = free - from;
    free = from + trusted;
    for (const { index, 0: match } of part.matchAll(pattern)) {
      if (index >= trusted) break;
      if (match === "") continue;
      spans.push({ start: from + index, end: from + index + match.length });
      free = Math.max(free, from + index + match.length);
    }
  }
  return spans;
}
