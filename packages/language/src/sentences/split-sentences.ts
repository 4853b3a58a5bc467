import { type Span, trimSpan } from "../span.js";
import { blankOut, protectedSpans } from "../spans/protected-spans.js";
import { primaryLanguage } from "../tags/tags.js";
import { isAbbreviation } from "./abbreviations.js";
import { LIST_MARKER, lineBlocks } from "./blocks.js";

/** End marks, the quotes and brackets that they close, and emoji that comment on the sentence. */
const ENDING =
  /([.!?…。！？｡．؟۔।॥።။។։]+|(?<=\p{sc=Greek});|(?<=ครับ|ค่ะ|คะ|\p{sc=Thai}{30}) (?=\p{sc=Thai}))((?:["'”’»」』）)\]】*_]| »){0,4})(?: ?(?:\p{ExtPict}|\p{RI})(?:\p{EMod}|\ufe0f|\u200d){0,3})*/gu;
/** Thai has no end mark but a space, taken for one after a polite particle or a long clause. */
const NEEDS_NO_SPACE = /[。！？｡።။។ ]/;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const QUOTE_GOES_ON = /^(?:[とっ的，、,]|라고)/;
const CONTEXT = 24;
/** Most turns are only words on one line, with at most an end mark after them. */
const PLAINLY_ONE = /^[\w ,'’\u00c0-\u024f\u0400-\u04ff\u3041-\u30ff\u4e00-\u9fff\uac00-\ud7a3，-]*[.?!。？！]?$/;

function endsSentence(block: string, ending: RegExpExecArray, language: string | undefined): boolean {
  const [whole, marks = "", closers = ""] = ending;
  const before = block.slice(Math.max(0, ending.index - CONTEXT), ending.index);
  const after = block.slice(ending.index + whole.length, ending.index + whole.length + CONTEXT);
  if (closers && QUOTE_GOES_ON.test(after)) return false;
  if (NEEDS_NO_SPACE.test(marks)) return true;
  if (!/^\s/.test(after)) {
    const unspaced = UNSPACED.test(before.slice(-1)) || (/[!?]/.test(marks) && UNSPACED.test(after.charAt(0)));
    return unspaced && !/…|\.\./.test(marks) && !(marks === "." && /^\w/.test(after));
  }
  const next = /^[\s"'“‘(¿¡]*([\p{L}\p{N}]*)/u.exec(after)?.[1] ?? "";
  if (closers || /…|\.\./.test(marks)) return !/^\p{Ll}/u.test(next);
  if (marks !== ".") return true;
  return !isAbbreviation(/[\p{L}\p{N}.'’]*$/u.exec(before)?.[0] ?? "", next, language);
}

/** Quotations that hold end marks of their own and are followed by more of the sentence, as in 他问“好吗？行吗？”的时候. */
function hideInnerMarks(block: string): string {
  return block.replace(/[「“《(（][^「」“”《》()（）]{1,80}[」”》)）]/g, (quote) =>
    quote
      .slice(0, -2)
      .replace(/[.!?。！？]/g, "\ufffc")
      .concat(quote.slice(-2)),
  );
}

function splitBlock(masked: string, { start, end }: Span, language: string | undefined): Span[] {
  const block = hideInnerMarks(masked.slice(start, end));
  const marker = LIST_MARKER.exec(block)?.[0].length ?? 0;
  const sentences: Span[] = [];
  let from = 0;
  for (const ending of block.matchAll(ENDING)) {
    const to = ending.index + ending[0].length;
    if (ending.index <= Math.max(marker, from) || !endsSentence(block, ending, language)) continue;
    sentences.push({ start: start + from, end: start + to });
    from = to;
  }
  return [...sentences, { start: start + from, end }];
}

/**
 * The sentences of a text, trimmed and in order; together they hold all but its white space. A list item, a heading
 * and a fenced code block each count as one. `lang` adds that language's abbreviations and ordinals.
 * @example splitSentences("Dr. Lee shipped 2.4.1. 好吗？") // [{ start: 0, end: 22 }, { start: 23, end: 26 }]
 */
export function splitSentences(text: string, lang?: string): Span[] {
  if (PLAINLY_ONE.test(text)) return [trimSpan(text, 0, text.length)].filter(({ start, end }) => end > start);
  const language = lang === undefined ? undefined : primaryLanguage(lang);
  const spans = protectedSpans(text).filter(({ kind }) => kind !== "emoji");
  const masked = blankOut(text, spans);
  const fences = spans.filter(({ kind, start, end }) => kind === "code" && text.slice(start, end).includes("\n"));
  const prose = (start: number, end: number): Span[] =>
    lineBlocks(masked, { start, end }).flatMap((block) => splitBlock(masked, block, language));
  return [
    ...fences.flatMap((fence, index) => [...prose(fences[index - 1]?.end ?? 0, fence.start), fence]),
    ...prose(fences.at(-1)?.end ?? 0, text.length),
  ]
    .map(({ start, end }) => trimSpan(text, start, end))
    .filter(({ start, end }) => end > start);
}
