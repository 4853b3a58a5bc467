import type { Constraints, GlyphBlock, Warning } from "@earthcloud/glyphir";
import { type Span, splitSentences } from "@earthcloud/language";
import { choose, clip, readSentences } from "./extract.js";
import { afterIntroduction } from "./job.js";

/** How sentences are marked, when each has a line of its own. */
export type List = "bullets" | "numbered" | undefined;

export interface Summary {
  sentences: string[];
  list: List;
  warnings: Warning[];
}

const MAX_SENTENCES = 100;
/** The part of the sentences that is kept, and the most that are. */
const LENGTHS = {
  short: { part: 0.2, most: 2 },
  usual: { part: 0.34, most: 5 },
  long: { part: 0.6, most: 12 },
};
/** Keeps a text without punctuation from being its own summary. */
const WORDS_PER_SENTENCE = 120;

function count(value: unknown): number | undefined {
  const number = typeof value === "string" ? Number.parseInt(value, 10) : value;
  return typeof number === "number" && number >= 1 ? Math.floor(number) : undefined;
}

function limitFor(total: number, constraints: Constraints): { sentences: number; words: number } {
  const { max_length, max_sentences, max_items } = constraints;
  const words = count(max_length);
  const { part, most } = LENGTHS[max_length === "short" || max_length === "long" ? max_length : "usual"];
  const share = words ? Math.ceil(total * LENGTHS.long.part) : Math.min(most, Math.ceil(total * part));
  const asked = [max_sentences, max_items].flatMap((limit) => count(limit) ?? []);
  const sentences = Math.min(...(asked.length > 0 ? asked : [share]), MAX_SENTENCES);
  return { sentences, words: words ?? sentences * WORDS_PER_SENTENCE };
}

/** Items are a list unless another format is asked for. */
function listFor({ format, max_items }: Constraints): List {
  if (format === "bullets" || format === "numbered") return format;
  return format === undefined && count(max_items) ? "bullets" : undefined;
}

/** An extractive summary: the text's own sentences, within the constraints. */
export function summarise({ text, lang }: { text: string; lang: string }, constraints: Constraints = {}): Summary {
  const all = readSentences(text, lang);
  const limit = limitFor(all.length, constraints);
  const list = listFor(constraints);
  const chosen = choose(all, limit);
  if (chosen.length > 0) return { sentences: chosen.map((sentence) => sentence.text), list, warnings: [] };
  const words = Math.min(limit.words, count(constraints.max_length) ?? WORDS_PER_SENTENCE);
  const best = choose(all, { sentences: 1, words: Number.POSITIVE_INFINITY });
  const warnings = [{ code: "summary_cut", message: `No sentence fits in ${words} words, so the best one was cut.` }];
  return { sentences: best.map((sentence) => clip(sentence.text, words)), list, warnings };
}

/** A list, or running text in which a sentence without an end mark keeps a line to itself. */
export function layOut(sentences: string[], list?: List): string {
  if (list) return sentences.map((sentence, at) => `${list === "bullets" ? "-" : `${at + 1}.`} ${sentence}`).join("\n");
  const gap = (sentence: string): string =>
    /[。！？][”」]?$/.test(sentence) ? "" : /[.!?…।؟]["”')]?$/.test(sentence) ? " " : "\n";
  return sentences
    .map((sentence) => sentence + gap(sentence))
    .join("")
    .trimEnd();
}

/** For wordings that `splitRequest` does not know: what follows an introduction, or stands beside the asking sentence. */
export function findPassage(text: string, block: GlyphBlock): Span | undefined {
  const introduced = afterIntroduction(text);
  if (introduced) return introduced;
  const asking = block.segments?.find(({ intent }) => intent?.kind === "summarize_content")?.span ?? {
    start: 0,
    end: 0,
  };
  const longerBefore = asking.start > text.length - asking.end;
  const rest = longerBefore ? { start: 0, end: asking.start } : { start: asking.end, end: text.length };
  const passage = text.slice(rest.start, rest.end);
  return passage.length >= 100 && splitSentences(passage).length >= (asking.end > 0 ? 2 : 3) ? rest : undefined;
}
