import { blankOut, protectedSpans } from "../spans/protected-spans.js";
import { letterRuns, type Run } from "./letters.js";

const SAMPLE = 1500;
const QUOTATION = /"[^"\n]{1,120}"|“[^“”\n]{1,120}”|「[^「」\n]{1,60}」/g;
const FRAME_WORDS = 3;
/** About how many words a letter is worth, in scripts whose words are not spaced. */
const WORDS_PER_LETTER: Record<string, number> = {
  Hani: 0.65,
  Hira: 0.5,
  Kana: 0.25,
  Bopo: 0.3,
  Thai: 0.25,
  Laoo: 0.25,
  Khmr: 0.2,
  Mymr: 0.2,
};
const EAST_ASIAN = new Set(["Hani", "Hira", "Kana", "Bopo"]);
/** Every language borrows Latin names and terms, so they count for little unless grammar comes with them. */
const BORROWED = 0.3;
const GRAMMAR = new Set(
  `the a an is are was were be am do does did i you he she we they it my your me this that what how why who of to for with
  and not can could please mean means say translate into in el la los las que qué es por significa le les est une et je
  veut der die das ist und ich bedeutet heißt não uma che di`.split(/\s+/),
);

const CHINESE_GRAMMAR = /[的了吗嗎吧呢把到是在这這]/;
/** Borrowed words tend to stand inside a sentence, so the first and the last word count for this much more. */
const AT_EDGE = 0.5;

export interface Writing {
  /** "Hani" stands for Han characters and kana together. */
  script: string;
  runs: Run[];
  /** This script's part of all the words, from 0 to 1. */
  share: number;
}

/** All of a short text; the start, the middle and the end of a long one. */
function sample(text: string): string {
  if (text.length <= SAMPLE) return text;
  const [part, middle] = [SAMPLE / 3, text.length >> 1];
  return `${text.slice(0, part)} ${text.slice(middle, middle + part)} ${text.slice(-part)}`;
}

/** The letters outside protected spans, and outside short quotations if the sentence around them has enough. */
function prose(text: string): Run[] {
  const open = blankOut(text, protectedSpans(text));
  const read = open.length <= SAMPLE ? open : sample(open.replace(/[^\p{L}\p{M}]{3,}/gu, " "));
  const unquoted = read.replace(QUOTATION, " ");
  const around = letterRuns(unquoted);
  if (unquoted.length === read.length) return around;
  const size = around.reduce((sum, run) => sum + Math.max(1, run.text.length * (WORDS_PER_LETTER[run.script] ?? 0)), 0);
  return size >= FRAME_WORDS ? around : letterRuns(read);
}

function words({ script, text }: Run): number {
  if (script === "Latn") return GRAMMAR.has(text) ? 1.5 : BORROWED;
  const size = text.length * (WORDS_PER_LETTER[script] ?? 0);
  return script === "Hani" ? size + Number(CHINESE_GRAMMAR.test(text)) : Math.max(1, size);
}

/** The script that carries a text's sentences, leaving aside URLs, code and borrowed words. Undefined with no letters. */
export function mainScript(text: string): Writing | undefined {
  const runs = prose(text);
  const scriptOf = ({ script }: Run): string => (EAST_ASIAN.has(script) ? "Hani" : script);
  const [first] = runs;
  if (!first) return undefined;
  if (runs.every(({ script }) => script === first.script)) return { script: scriptOf(first), runs, share: 1 };
  const weights = new Map<string, number>();
  for (const run of runs) {
    const edge = run === first || run === runs.at(-1) ? AT_EDGE : 0;
    weights.set(scriptOf(run), (weights.get(scriptOf(run)) ?? 0) + words(run) + edge);
  }
  const [script, weight] = [...weights].reduce((best, next) => (next[1] > best[1] ? next : best));
  const total = [...weights.values()].reduce((sum, each) => sum + each);
  return { script, runs: runs.filter((run) => scriptOf(run) === script), share: weight / total };
}
