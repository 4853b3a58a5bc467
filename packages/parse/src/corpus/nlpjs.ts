import type { SlotSpan } from "../slots/tagger.js";
import type { CorpusBuilder } from "./corpus.js";

type Entity = string | { options?: Record<string, string[]>; regex?: string | string[] };

export interface NlpjsCorpus {
  locale?: string;
  data: { intent: string; utterances?: unknown[]; tests?: unknown[] }[];
  entities?: Record<string, Entity>;
}

/** Each utterance with `@entity` is written out with this many of the entity's values. */
const FILLINGS = 3;

export function asNlpjsCorpus(text: string): NlpjsCorpus | undefined {
  try {
    const parsed = JSON.parse(text);
    return Array.isArray(parsed.data) && parsed.data.some((item: object) => "utterances" in item || "tests" in item)
      ? parsed
      : undefined;
  } catch {
    return undefined;
  }
}

function readEntity(name: string, entity: Entity, into: CorpusBuilder): void {
  const { options = {}, regex = [] } = typeof entity === "string" ? { regex: entity } : entity;
  for (const pattern of [regex].flat()) into.regex(name, pattern.replace(/^\/(.*)\/[a-z]*$/s, "$1"));
  for (const [value, wordings] of Object.entries(options)) {
    for (const wording of wordings) {
      into.lookup(name, wording);
      into.corpus.synonyms[wording] = value;
    }
  }
}

/** Puts the `turn`-th known value in place of each `@entity` or `%entity%`. */
function fill(
  utterance: string,
  lookups: Record<string, string[]>,
  turn: number,
): { text: string; slots?: SlotSpan[] } {
  const slots: SlotSpan[] = [];
  let added = 0;
  const text = utterance.replace(/(?<![\w.])@(\w+)|%(\w+)%/g, (whole: string, modern, old, at: number) => {
    const name = [modern ?? old, (modern ?? old).replace(/_\d+$/, "")].find((known) => lookups[known]);
    const value = lookups[name]?.[(turn + slots.length) % (lookups[name]?.length ?? 1)];
    if (value === undefined) return whole;
    slots.push({ name, start: at + added, end: at + added + value.length });
    added += value.length - whole.length;
    return value;
  });
  // NLP.js finds entities without annotations, so an utterance that marks none may still hold some.
  return slots.length > 0 ? { text, slots } : { text };
}

/** Reads an NLP.js corpus: its `utterances`, or with `tests` those where it has any. */
export function readNlpjs(corpus: NlpjsCorpus, source: string, tests: boolean, into: CorpusBuilder): void {
  const lineOf = (value: unknown): number =>
    source.slice(0, Math.max(0, source.indexOf(JSON.stringify(value)))).split("\n").length;
  /** Parsed JSON has no positions, so a line is looked for only once something is wrong there. */
  const at = (value: unknown, read: () => void): void => {
    const before = into.problems.length;
    into.at(0, read);
    const problem = into.problems[before];
    if (problem) problem.line = lineOf(value);
  };
  for (const [name, entity] of Object.entries(corpus.entities ?? {})) at(name, () => readEntity(name, entity, into));
  const key = tests && corpus.data.some((item) => item?.tests?.length) ? "tests" : "utterances";
  let turn = 0;
  for (const item of corpus.data) {
    for (const utterance of [item?.[key] ?? []].flat()) {
      at(item.intent ?? utterance, () => {
        if (typeof utterance !== "string") throw new Error(`the ${key} of "${item.intent}" must be strings`);
        const filled = Array.from({ length: FILLINGS }, () => fill(utterance, into.corpus.lookups, turn++));
        for (const example of new Map(filled.map((one) => [one.text, one])).values()) {
          into.example({
            ...example,
            intent: item.intent === "None" ? "unknown" : item.intent,
            family: utterance,
            lang: corpus.locale,
          });
        }
      });
    }
  }
}
