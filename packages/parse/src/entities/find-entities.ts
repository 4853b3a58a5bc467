import { type ProtectedSpan, protectedSpans } from "@earthcloud/language";
import { CONTACTS } from "./contacts.js";
import type { Entity, EntityContext } from "./context.js";
import { calendar } from "./libraries.js";
import { readSentence, type Turn } from "./read-sentence.js";
import { narrow } from "./words/narrow.js";

export type { Entity } from "./context.js";

/** These may turn out to be a date or a sum: "14h30-16h", "USD1200", "03.05.26". */
const isDoubtful = ({ kind }: ProtectedSpan): boolean => kind === "identifier" || kind === "version";

function mask(text: string, spans: readonly ProtectedSpan[]): string {
  let masked = "";
  for (const { start, end } of spans) masked += text.slice(masked.length, start) + "\ufffc".padEnd(end - start);
  return masked + text.slice(masked.length);
}

/** Drops what was read inside an id or a version. One that is wholly a date, a sum or a round number is no id. */
function outsideIds(entities: readonly Entity[], ids: readonly ProtectedSpan[]): Entity[] {
  let passed = 0;
  return entities.filter(({ type, start, end, resolved }) => {
    while ((ids[passed]?.end ?? Infinity) <= start) passed++;
    const id = ids[passed];
    if (!id || id.start >= end) return true;
    return start <= id.start && end >= id.end && (type !== "number" || Number(resolved) % 10_000 === 0);
  });
}

function presentOf({ now, timeZone }: EntityContext): ReturnType<Turn["present"]> {
  const { fromAbsolute, toCalendarDate } = calendar();
  const zoned = fromAbsolute(Math.floor(now.getTime() / 1000) * 1000, timeZone);
  return { now: zoned, today: toCalendarDate(zoned) };
}

/**
 * The dates and times, durations, numbers, sums of money, URLs, e-mail addresses and phone numbers of a text, in order
 * and never overlapping.
 */
export function findEntities(text: string, context: EntityContext): Entity[] {
  const plain = narrow(text);
  const spans = protectedSpans(plain);
  const contacts = spans.flatMap(({ kind, start, end }) => {
    const resolve = CONTACTS.get(kind);
    return resolve ? [{ type: kind, start, end, resolved: resolve(plain.slice(start, end)) }] : [];
  });
  let present: ReturnType<Turn["present"]> | undefined;
  const turn: Turn = {
    text,
    masked: mask(
      plain,
      spans.filter((span) => !isDoubtful(span)),
    ),
    present: () => (present ??= presentOf(context)),
  };
  const read = context.sentences.flatMap((sentence) => readSentence(turn, sentence));
  return [...contacts, ...outsideIds(read, spans.filter(isDoubtful))].sort((a, b) => a.start - b.start);
}
