import { record, timed } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { Operation } from "effection";
import type { Translator } from "../translator.js";

const cache = "translation";

export function timedTranslation<T>({ name }: Translator, call: () => Operation<T>): Operation<T> {
  return timed({ span: "translate", histogram: instruments.translator.name, labels: { provider: name } }, call);
}

export function recordBreaker({ name }: Translator, open: boolean): Operation<void> {
  return record(instruments.breakerOpen.name, Number(open), { kind: "translator", name });
}

export function* recordSentences(
  { name }: Translator,
  counts: Partial<Record<"translated" | "cached" | "rejected", number>>,
): Operation<void> {
  for (const [result, count] of Object.entries(counts)) {
    if (count > 0) yield* record(instruments.translations.name, count, { provider: name, result });
  }
}

export function* recordLookUps(translator: Translator, hits: number, misses: number): Operation<void> {
  if (hits > 0) yield* record(instruments.cacheHits.name, hits, { cache });
  if (misses > 0) yield* record(instruments.cacheMisses.name, misses, { cache });
  yield* recordSentences(translator, { cached: hits });
}

export function* recordCache({ name }: Translator, entries: number, evictions: number): Operation<void> {
  yield* record(instruments.cacheEntries.name, entries, { cache, part: name });
  if (evictions > 0) yield* record(instruments.cacheEvictions.name, evictions, { cache });
}
