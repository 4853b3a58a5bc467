import type { Operation } from "effection";
import type { SlotSpan } from "../slots/tagger.js";
import type { Corpus, CorpusExample } from "./corpus.js";

/** Gives a text in the wanted language, with `{{0}}` and the like unchanged, or nothing if it cannot. */
export type Translate = (text: string, lang?: string) => Operation<string | undefined>;

/** Translates the sentence around its slots, and each slot alone, so that the slots' new places are known. */
function* withSlots(
  { text, slots = [], lang }: CorpusExample,
  corpus: Corpus,
  translate: Translate,
): Operation<Partial<CorpusExample> | undefined> {
  const ordered = [...slots].sort((a, b) => a.start - b.start);
  const frame = ordered.reduceRight(
    (rest, { start, end }, n) => `${rest.slice(0, start)}{{${n}}}${rest.slice(end)}`,
    text,
  );
  const parts = (yield* translate(frame, lang))?.split(/\{\{(\d+)\}\}/);
  if (parts?.length !== 2 * ordered.length + 1) return undefined;
  const made = { text: "", slots: [] as SlotSpan[] };
  for (const [n, part] of parts.entries()) {
    const slot = n % 2 === 1 ? ordered[Number(part)] : undefined;
    const original = slot && text.slice(slot.start, slot.end);
    const piece = original ? (yield* translate(original, lang))?.replace(/[.。]$/, "") || original : part;
    if (/\p{Script=Han}/u.test(piece)) made.text = made.text.trimEnd();
    if (slot) made.slots.push({ name: slot.name, start: made.text.length, end: made.text.length + piece.length });
    if (original && corpus.synonyms[original]) corpus.synonyms[piece] ??= corpus.synonyms[original];
    made.text += piece;
  }
  return made;
}

/**
 * One example in another language: as a whole, which reads best, and again with its slots if it has any.
 * @example const added = yield* translateExample(example, corpus, intoChinese);
 */
export function* translateExample(
  example: CorpusExample,
  corpus: Corpus,
  translate: Translate,
): Operation<CorpusExample[]> {
  const text = yield* translate(example.text, example.lang);
  if (!text || text === example.text) return [];
  const { intent, slots, family = example.text } = example;
  if (!slots?.length) return [{ text, intent, slots, family }];
  const tagged = yield* withSlots(example, corpus, translate);
  return [{ text, intent, family }, ...(tagged ? [{ text, intent, family, ...tagged }] : [])];
}
