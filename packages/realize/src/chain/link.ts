import type { Meaning } from "@earthcloud/glyphir";
import { createBreaker, MemoryStore } from "@earthcloud/resilience";
import { type Operation, until } from "effection";
import { scriptConverter, simplified } from "../chinese-script.js";
import { marksAsNumbers } from "../text/marks.js";
import type { Unit } from "../text/outline.js";
import { polish } from "../text/polish.js";
import type { Translated, Translator } from "../translator.js";
import { faultOf } from "./faults.js";
import { recordBreaker, recordCache, recordLookUps, recordSentences, timedTranslation } from "./metrics.js";

/** Characters of source and translation that are remembered for each translator. */
const CACHE_SIZE = 4_000_000;

export interface Job {
  units: Unit[];
  from: string;
  to: string;
  meaning?: Meaning;
  minConfidence?: number;
}

/** A finished sentence, or the translator's fault. A memory that does not know a sentence is not at fault. */
export type Attempt = Translated | { fault?: string };

/** One translator in the chain, with its cache and circuit breaker. It checks and finishes the answers. */
export class Link {
  private readonly guarded = createBreaker({ onChange: (open) => recordBreaker(this.translator, open) });
  private readonly cache = new MemoryStore<Translated>({
    maxSize: CACHE_SIZE,
    weigh: ({ text }, key) => text.length + key.length,
  });
  private recordedEvictions = 0;

  constructor(readonly translator: Translator) {}

  get isMemory(): boolean {
    return this.translator.method === "memory";
  }

  serves(from: string, to: string): boolean {
    return this.isMemory ? this.translator.serves(from, to) : this.translator.serves(simplified(from), simplified(to));
  }

  /** One attempt for each unit. */
  *attempt(job: Job): Operation<Attempt[]> {
    const { units, from, to, meaning, minConfidence = 0 } = job;
    if (this.isMemory) {
      const texts = units.map(({ original }) => original);
      const found = yield* timedTranslation(this.translator, () => this.translator.translate({ texts, from, to }));
      yield* recordSentences(this.translator, { translated: found.filter(Boolean).length });
      return units.map((_, n) => found[n] ?? {});
    }
    const [before, after] = yield* until(Promise.all([scriptConverter(from, "zh-CN"), scriptConverter("zh-CN", to)]));
    const texts = units.map(({ text }) => before(text));
    const answers = yield* this.checked([...new Set(texts)], job);
    return texts.map((text) => {
      const answer = answers.get(text) ?? {};
      if (!("text" in answer)) return answer;
      if ((answer.confidence ?? 1) < minConfidence)
        return { fault: `was less sure than min_confidence, ${minConfidence}` };
      return { ...answer, text: after(polish(answer.text, text, to, meaning?.tone)) };
    });
  }

  private *checked(texts: string[], job: Job): Operation<Map<string, Attempt | undefined>> {
    const { translator, cache } = this;
    const asked = {
      from: simplified(job.from),
      to: simplified(job.to),
      tone: job.meaning?.tone,
      constraints: job.meaning?.constraints,
    };
    const prefix = JSON.stringify(asked);
    const answers = new Map<string, Attempt | undefined>(texts.map((text) => [text, cache.get(prefix + text)?.value]));
    const fresh = texts.filter((text) => !answers.get(text));
    const cached = texts.length - fresh.length;
    yield* recordLookUps(translator, cached, fresh.length);
    if (fresh.length === 0) return answers;
    const shown = fresh.map((text) =>
      translator.marks === "numbers" ? marksAsNumbers(text) : { text, restore: String },
    );
    const given = yield* timedTranslation(translator, () =>
      this.guarded(() => translator.translate({ ...asked, texts: shown.map(({ text }) => text) })),
    );
    let rejected = 0;
    for (const [n, source] of fresh.entries()) {
      const answer = { ...given[n], text: shown[n]?.restore(given[n]?.text ?? "") ?? "" };
      const fault = faultOf(source, answer.text, asked.from, asked.to);
      answers.set(source, fault ? { fault } : answer);
      if (fault) rejected++;
      else cache.set(prefix + source, answer);
    }
    const { size, evictions } = cache.stats();
    const evicted = evictions - this.recordedEvictions;
    this.recordedEvictions = evictions;
    yield* recordSentences(translator, { translated: fresh.length - rejected, rejected });
    yield* recordCache(translator, size, evicted);
    return answers;
  }
}
