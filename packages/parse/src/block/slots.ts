import type { Slot } from "@earthcloud/glyphir";
import type { Span } from "@earthcloud/language";
import type { Entity } from "../entities/find-entities.js";
import type { SlotSpan } from "../slots/tagger.js";

const TYPE_OF_NAME = new Map(
  Object.entries({
    person: ["person", "audience", "relation", "artist_name", "audiobook_author"],
    place: ["place", "place_name", "house_place", "location", "city", "country"],
    date: ["date"],
    time: ["time", "timeofday"],
  }).flatMap(([type, names]) => names.map((name) => [name, type] as const)),
);

/**
 * The slots of each sentence in text order: those from the tagger, and the entities that begin in it. A tagged slot
 * borrows `resolved` from the first entity that it overlaps. All three lists must be in text order.
 */
export function slotsBySentence(
  text: string,
  sentences: readonly Span[],
  tagged: readonly (readonly SlotSpan[])[],
  entities: readonly Entity[],
): Slot[][] {
  const slot = (name: string, type: string, { start, end }: Span, entity?: Entity): Slot & { span: Span } => ({
    name,
    type,
    value: text.slice(start, end),
    span: { start, end },
    ...(entity && { resolved: entity.resolved }),
  });
  let placed = 0;
  let passed = 0;
  return sentences.map((sentence, at) => {
    const slots = (tagged[at] ?? []).map((span) => {
      while ((entities[passed]?.end ?? Infinity) <= span.start) passed++;
      const next = entities[passed];
      return slot(
        span.name,
        TYPE_OF_NAME.get(span.name) ?? "text",
        span,
        next && next.start < span.end ? next : undefined,
      );
    });
    for (let entity = entities[placed]; entity && entity.start < sentence.end; entity = entities[++placed]) {
      slots.push(slot(entity.type, entity.type, entity, entity));
    }
    return slots.sort((a, b) => a.span.start - b.span.start);
  });
}
