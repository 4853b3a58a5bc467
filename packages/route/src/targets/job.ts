import type { GlyphBlock, Slot } from "@earthcloud/glyphir";
import { detectLanguage, protectedSpans, type Span, splitRequest, splitSentences } from "@earthcloud/language";

/** A turn taken apart for a target that works on a text. */
export interface Job {
  /** The words that ask, without the text to work on. */
  request: string;
  requestLang: string;
  /** The slots of the request; those in the text say nothing about what is wanted. */
  slots: Slot[];
  material?: { text: string; lang: string };
}

/** Finds the text to work on where `splitRequest` does not, knowing what kind of request the turn is. */
export type Finder = (text: string, block: GlyphBlock) => Span | undefined;

const MAX_INTRODUCTION = 200;

/** The text after a short first sentence that ends in a colon or a blank line, whatever its language. */
export function afterIntroduction(text: string): Span | undefined {
  const mark = /:\s|：|\n\s*\n/.exec(text.slice(0, MAX_INTRODUCTION));
  if (!mark || splitSentences(text.slice(0, mark.index)).length !== 1) return undefined;
  return { start: mark.index + mark[0].length, end: text.length };
}

/** A link or a file's name is not the text that it points to. */
function hasWords(text: string): boolean {
  const [only, ...more] = text.length < 2100 ? protectedSpans(text) : [];
  const pointer = only && more.length === 0 && /url|path/.test(only.kind) && only.end - only.start >= text.length - 1;
  return !pointer && /[\p{L}\p{N}]/u.test(text);
}

export function readJob(block: GlyphBlock, find: Finder): Job {
  const text = block.surface?.text ?? (block.segments ?? []).map((segment) => segment.text ?? "").join(" ");
  const parts = splitRequest(text);
  const span = parts.material ?? find(text, block) ?? { start: 0, end: 0 };
  const request = `${text.slice(0, span.start)} ${text.slice(span.end)}`.trim();
  const hint = block.surface?.lang;
  const requestLang = detectLanguage(request, { hint }).lang;
  const slots = (block.segments ?? [])
    .flatMap((segment) => segment.slots ?? [])
    .filter((slot) => !slot.span || slot.span.start < span.start || slot.span.start >= span.end);
  const material = text.slice(span.start, span.end).trim();
  if (!hasWords(material)) return { request, requestLang, slots };
  const { lang } = detectLanguage(material, { hint });
  return { request, requestLang, slots, material: { text: material, lang } };
}
