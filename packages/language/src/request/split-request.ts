import { splitSentences } from "../sentences/split-sentences.js";
import { type Span, trimSpan } from "../span.js";
import { blankOut, protectedSpans } from "../spans/protected-spans.js";
import { isAside, pointsAtText, requestStrength } from "./cues.js";

export interface RequestParts {
  request: Span;
  /** The pasted or quoted text, without its quotation marks. */
  material?: Span;
}

interface Reading extends Required<RequestParts> {
  strength: number;
}

const MAX_REQUEST = 400;
/** A colon or a line break sets a text off; a full stop alone needs a clearer request. */
const SET_OFF = 1.5;
const CLEAR = 2;
const CLOSERS: Record<string, string> = {
  '"""': '"""',
  '"': '"',
  "'": "'",
  "“": "”",
  "‘": "’",
  "„": "“",
  "«": "»",
  "「": "」",
  "『": "』",
};
const OPENER = /"""|["“„«「『]|(?<![A-Za-zÀ-ÿ\d])['‘](?=\S)/;

const slice = (text: string, { start, end }: Span): string => text.slice(start, end);

/** The outermost quotation that opens early enough to have only a request before it. */
function quoted(text: string, whole: Span): Reading | undefined {
  const open = OPENER.exec(text.slice(0, whole.start + MAX_REQUEST));
  if (!open) return undefined;
  const closer = CLOSERS[open[0]] ?? "";
  const start = open.index + open[0].length;
  let end = text.lastIndexOf(closer);
  while (end > start && /^['’][a-z]/i.test(text.slice(end, end + 2))) end = text.lastIndexOf(closer, end - 1);
  if (end <= start || whole.end - end > MAX_REQUEST) return undefined;
  const [before, after] = [trimSpan(text, 0, open.index), trimSpan(text, end + closer.length, text.length)];
  const [head, tail] = [slice(text, before), slice(text, after)];
  const wordsAfter = /\p{L}/u.test(tail);
  // Quotation marks inside a pasted text are that text's own.
  const prose = (words: string): number => splitSentences(words).filter((each) => !isAside(slice(words, each))).length;
  if (/[:：\n]\s*\S/.test(head) || prose(head) > 1 || prose(tail.replace(/^\P{L}+/u, "")) > 1) return undefined;
  if (head && wordsAfter && /[:：.?!。？]$/.test(head) && !isAside(tail) && tail.length > 30) return undefined;
  if (/[.?!。？]$/.test(head) && wordsAfter && !isAside(tail)) return undefined;
  const strength = requestStrength(`${head} this ${tail}`.trim());
  const request = !head ? after : wordsAfter ? whole : before;
  return strength >= 1 || /^mean\b|^.{0,8}(?:什[么麼]|啥)意思/.test(tail)
    ? { request, material: trimSpan(text, start, end), strength: Number.POSITIVE_INFINITY }
    : undefined;
}

function isLineEnd(text: string, one: Span | undefined, next: Span | undefined): boolean {
  return one !== undefined && next !== undefined && /[\r\n]/.test(text.slice(one.end, next.start));
}

/** A request that ends at a colon or a line break. */
function introduced(text: string, whole: Span): Reading | undefined {
  const head = text.slice(0, whole.start + MAX_REQUEST);
  for (const mark of blankOut(head, protectedSpans(head)).matchAll(
    /(?:(?<!\d):|:(?!\d))(?!-?[()/DP](?![\w/]))|：|\n| [-–—] /g,
  )) {
    const request = trimSpan(text, 0, mark.index + (/[:：]/.test(mark[0]) ? 1 : 0));
    const words = slice(text, request);
    const sentences = splitSentences(words).filter((each) => !isAside(slice(words, each)));
    const strengths = sentences.map((each) => requestStrength(slice(words, each)));
    const strength = Math.max(0, ...strengths);
    if (strength === 0) continue;
    // A colon some sentences after the request is the pasted text's own.
    if (
      strengths.length - strengths.findLastIndex(Boolean) >
      (/^here|[:：]$/i.test(words) && words.length < 120 ? 2 : 1)
    )
      break;
    if (mark[0] === "\n" && /^[ \t]*\p{Ll}/u.test(text.slice(mark.index + 1, mark.index + 9)) && words.length > 55)
      continue;
    return {
      request,
      material: trimSpan(text, mark.index + mark[0].length, text.length),
      strength: strength + SET_OFF,
    };
  }
  return undefined;
}

/** A request in the first or the last sentences, with the asides around it. */
function atEdge(text: string, sentences: Span[], edge: "first" | "last"): Reading | undefined {
  const inward = edge === "first" ? sentences : sentences.toReversed();
  const asks = (span: Span | undefined): boolean => span !== undefined && requestStrength(slice(text, span)) >= CLEAR;
  const opening = inward.findIndex((each) => !isAside(slice(text, each)) || asks(each));
  // One sentence may set the scene before the request, if a text of some length comes after.
  const scene = edge === "first" && inward.length > opening + 3 && !asks(inward[opening]) && asks(inward[opening + 1]);
  const asking = scene && (inward[opening]?.end ?? 0) < MAX_REQUEST / 2 ? opening + 1 : opening;
  const sentence = inward[asking];
  if (!sentence || sentence.end - sentence.start > MAX_REQUEST) return undefined;
  const rest = inward.findIndex((each, index) => index > asking && !isAside(slice(text, each)));
  if (rest < 0) return undefined;
  const cover = (spans: Span[]): Span => {
    const [a = sentence, b = sentence] = [spans[0], spans.at(-1)];
    return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
  };
  const [request, material] = [cover(inward.slice(0, rest)), cover(inward.slice(rest))];
  const strength = requestStrength(slice(text, sentence));
  const ownLine = edge === "last" && strength >= 1 && isLineEnd(text, material, request);
  // In "Can you translate the contract? It is due today." the one other sentence is a remark.
  if (!ownLine && rest === inward.length - 1 && !pointsAtText(slice(text, sentence))) return undefined;
  return { request, material, strength: strength + (ownLine ? SET_OFF - 0.25 : 0) };
}

/** Leaves out a last paragraph of thanks or of further instructions, and quotation marks around all the rest. */
function bare(text: string, material: Span): Span {
  const paragraph = text.lastIndexOf("\n\n", material.end - 1);
  const closing = paragraph > material.start && isAside(text.slice(paragraph, material.end).trim());
  const span = closing ? trimSpan(text, material.start, paragraph) : material;
  const words = slice(text, span);
  const [open, close = ""] = Object.entries(CLOSERS).find(([mark]) => words.startsWith(mark)) ?? [];
  const enclosed = open && words.indexOf(close, open.length) === words.length - close.length;
  return enclosed ? trimSpan(text, span.start + open.length, span.end - close.length) : span;
}

/**
 * Tells a request for work on a text (to summarise, translate, rewrite…) from that text, which may come before it,
 * after it, or in quotation marks inside it. Only in the last case does `request` enclose `material`. Any other turn
 * is all request.
 * @example splitRequest("Summarise: It rained.") // { request: { start: 0, end: 10 }, material: { start: 11, end: 21 } }
 */
export function splitRequest(text: string): RequestParts {
  const whole = trimSpan(text, 0, text.length);
  if (!/[:：\n"“„«「『'‘。！？]|[.!?…–—-]\s/.test(slice(text, whole).slice(0, -1))) return { request: whole };
  const sentences = splitSentences(text);
  const [best] = [
    quoted(text, whole),
    introduced(text, whole),
    atEdge(text, sentences, "first"),
    atEdge(text, sentences, "last"),
  ]
    .filter((reading) => reading !== undefined)
    .map((reading) => ({ ...reading, material: bare(text, reading.material) }))
    .filter(({ strength, material }) => strength >= CLEAR && /[\p{L}\p{N}]/u.test(slice(text, material)))
    .sort((a, b) => (a.strength === b.strength ? 0 : b.strength - a.strength));
  return best ? { request: best.request, material: best.material } : { request: whole };
}
