import { protectedSpans, splitSentences } from "@earthcloud/language";
import { MARK } from "./marks.js";

/** A sentence for a translator, with a mark in place of each piece that it must not touch. */
export interface Unit {
  /** The sentence as written. */
  original: string;
  text: string;
  lang: string;
  /** What each mark stands for. The words of a link or an emphasis are a unit of their own. */
  marks: Piece[][];
}

/** A string is kept as it is. */
export type Piece = string | Unit;

/** Markdown and layout at the start of a line: quotes, headings, bullets, numbers, check boxes. */
const LINE_START = /(?<=^|\n)[ \t]{0,40}(?:(?:>|#{1,6} |[-*+•] |\d{1,3}[.)] |\[[ xX]\] )[ \t]{0,8}){1,10}/g;
const TABLE_ROW = /(?<=^|\n)[ \t]{0,40}\|[^\n]*/g;
const WRAPPED =
  /(\*{1,3}|__|~~|(?<![\p{L}\d])_)(?=[^\s*_])([^\n*~]{1,1000}?)(?<=[^\s_])(\1)|(!?\[)([^\n[\]]{1,1000})(\]\([^\s)]{0,2000}\))/gu;
/** Sticks to the edge of a sentence without being part of its grammar. */
const EDGE = /[\s\p{Extended_Pictographic}\p{Emoji_Modifier}\p{Regional_Indicator}\u{E0020}-\u{E007F}]|\u200d|\ufe0f/u;

interface Range {
  start: number;
  end: number;
  pieces?: Piece[];
}

const rangesOf = (text: string, pattern: RegExp, offset = 0): Range[] =>
  Array.from(text.matchAll(pattern), ({ index, 0: found }) => ({
    start: offset + index,
    end: offset + index + found.length,
  }));

/** Of overlapping ranges, keeps the one that starts first, or else the longer. */
function disjoint(ranges: Range[]): Range[] {
  let end = 0;
  return ranges
    .sort((a, b) => a.start - b.start || b.end - a.end)
    .filter((range) => {
      if (range.start < end) return false;
      end = range.end;
      return true;
    });
}

function unit(original: string, lang: string): Piece[] {
  const wrapped = Array.from(original.matchAll(WRAPPED), (match): Range => {
    const [open, inner, close] = match.slice(1).filter((part) => part !== undefined) as [string, string, string];
    return { start: match.index, end: match.index + match[0].length, pieces: [open, ...sentence(inner, lang), close] };
  });
  const marks: Piece[][] = [];
  let text = "";
  let at = 0;
  for (const { start, end, pieces } of disjoint([
    ...protectedSpans(original),
    ...rangesOf(original, MARK),
    ...wrapped,
  ])) {
    text += `${original.slice(at, start)}<${marks.push(pieces ?? [original.slice(start, end)]) - 1}>`;
    at = end;
  }
  text += original.slice(at);
  if (/\p{L}/u.test(text)) return [{ original, text: text.replace(/\s+/g, " "), lang, marks }];
  return text.split(MARK).flatMap((part, n) => (n % 2 === 0 ? [part] : (marks[Number(part)] as Piece[])));
}

function sentence(text: string, lang: string): Piece[] {
  const letters = Array.from(text);
  const first = letters.findIndex((letter) => !EDGE.test(letter));
  if (first < 0) return [text];
  const last = letters.findLastIndex((letter) => !EDGE.test(letter));
  const [before, body, after] = [letters.slice(0, first), letters.slice(first, last + 1), letters.slice(last + 1)];
  // "Done 🎉!" is translated as "Done", and keeps its ending.
  const words = body.findLastIndex((letter) => !EDGE.test(letter) && !".!?。！？".includes(letter));
  if (words >= 0 && body.slice(words + 1).some((letter) => /\S/.test(letter) && EDGE.test(letter))) {
    after.unshift(...body.splice(words + 1));
  }
  return [before.join(""), ...unit(body.join(""), lang), after.join("")];
}

/** What gives a text its shape, and is never shown to a translator. */
function layout(text: string): Range[] {
  const code = protectedSpans(text).filter(({ kind }) => kind === "code");
  const bars = rangesOf(text, TABLE_ROW).flatMap(({ start, end }) => rangesOf(text.slice(start, end), /\|/g, start));
  const inline = new Set<Range>(code.filter(({ start, end }) => !text.slice(start, end).includes("\n")));
  return disjoint([...code, ...rangesOf(text, LINE_START), ...bars]).filter((range) => !inline.has(range));
}

/** Cuts a text into sentences to translate and everything between them. `langAt` gives the language at an offset. */
export function outline(text: string, langAt: (offset: number) => string): Piece[] {
  const pieces: Piece[] = [];
  let at = 0;
  for (const kept of [...layout(text), { start: text.length, end: text.length }]) {
    const offset = at;
    for (const { start, end } of splitSentences(text.slice(offset, kept.start), langAt(offset))) {
      pieces.push(
        text.slice(at, offset + start),
        ...sentence(text.slice(offset + start, offset + end), langAt(offset + start)),
      );
      at = offset + end;
    }
    pieces.push(text.slice(at, kept.end));
    at = kept.end;
  }
  return pieces.filter((piece) => piece !== "");
}

export const unitsOf = (pieces: Piece[]): Unit[] =>
  pieces.flatMap((piece) => (typeof piece === "string" ? [] : [piece, ...unitsOf(piece.marks.flat())]));
