import type { Meaning } from "@earthcloud/glyphir";
import { languageName } from "@earthcloud/language";
import type { Operation } from "effection";
import { LRUCache } from "lru-cache";
import { lostFrom } from "./text/marks.js";
import type { Translated, Translator } from "./translator.js";

/** Characters of source and translation that are remembered. */
const CACHE_SIZE = 4_000_000;

export interface Answer extends Translated {
  by: Translator;
}

export interface ChainJob {
  texts: string[];
  from: string;
  to: string;
  meaning?: Meaning;
}

/** An answer for every text, or why there is none. */
export type ChainResult = { answers: Map<string, Answer> } | { reason: string };

/** Asks translators in order, each for the sentences that those before it left, and remembers good answers. */
export class Chain {
  private readonly cache = new LRUCache<string, Translated>({
    maxSize: CACHE_SIZE,
    sizeCalculation: ({ text }, key) => text.length + key.length,
  });

  constructor(private readonly translators: Translator[]) {}

  *translate(job: ChainJob): Operation<ChainResult> {
    const able = this.translators.filter((translator) => translator.serves(job.from, job.to));
    if (able.length === 0) {
      const pair = `${languageName(job.from)} into ${languageName(job.to)}`;
      return {
        reason: `Nothing here translates ${pair}. Give the host a translator for it: createHost({ translators }).`,
      };
    }
    const answers = new Map<string, Answer>();
    const faults = new Set<string>();
    let left = [...new Set(job.texts)];
    for (const by of able) {
      try {
        for (const [text, answer] of yield* this.ask(by, { ...job, texts: left })) {
          const fault = faultOf(text, answer);
          if (fault) faults.add(`${by.name} ${fault}.`);
          else if (answer) answers.set(text, { ...answer, by });
        }
      } catch (error) {
        faults.add(`${by.name} failed: ${error instanceof Error ? error.message : String(error)}.`);
      }
      left = left.filter((text) => !answers.has(text));
      if (left.length === 0) return { answers };
    }
    return { reason: [...faults].slice(0, 5).join(" ") };
  }

  private *ask(by: Translator, { texts, from, to, meaning }: ChainJob): Operation<Map<string, Translated | undefined>> {
    const style = { tone: meaning?.tone, constraints: meaning?.constraints };
    const prefix = JSON.stringify([this.translators.indexOf(by), from, to, by.method === "llm" && style]);
    const answers = new Map(texts.map((text) => [text, this.cache.get(prefix + text)]));
    const fresh = texts.filter((text) => !answers.get(text));
    const given = fresh.length > 0 ? yield* by.translate({ texts: fresh, from, to, ...style }) : [];
    for (const [n, text] of fresh.entries()) {
      answers.set(text, given[n]);
      if (!faultOf(text, given[n])) this.cache.set(prefix + text, given[n]);
    }
    return answers;
  }
}

function faultOf(source: string, answer: Translated | undefined): string | undefined {
  if (!answer?.text.trim()) return "gave no translation of a sentence";
  const lost = lostFrom(source, answer.text);
  if (lost.length === 0) return undefined;
  return lost.some((item) => item.startsWith("<")) ? "lost text that must not change" : `lost the number ${lost[0]}`;
}
