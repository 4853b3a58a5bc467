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

/** Of the entities from `first` on, the one that covers most of a span; the earlier of two that cover as much. */
function mostOverlapping(span: Span, entities: readonly Entity[], first: number): Entity | undefined {
  let best: Entity | undefined;
  let most = 0;
  for (let at = first, entity = entities[at]; entity && entity.start < span.end; entity = entities[++at]) {
    const shared = Math.min(entity.end, span.end) - Math.max(entity.start, span.start);
    if (shared > most) [best, most] = [entity, shared];
  }
  return best;
}

/**
 * The slots of each sentence in text order: those from the tagger, and the entities that begin in it. A tagged slot
 * keeps its own `resolved`, or else borrows that of the entity it overlaps most. All three lists must be in text order.
 */
export function slotsBySentence(
  text: string,
  sentences: readonly Span[],
  tagged: readonly (readonly SlotSpan[])[],
  entities: readonly Entity[],
): Slot[][] {
  const slot = (
    name: string,
    type: string,
    { start, end }: Span,
    resolved: Slot["resolved"],
  ): Slot & { span: Span } => ({
    name,
    type,
    value: text.slice(start, end),
    span: { start, end },
    ...(resolved !== undefined && { resolved }),
  });
  let placed = 0;
  let passed = 0;
  return sentences.map((sentence, at) => {
    const slots = (tagged[at] ?? []).map((span) => {
      while ((entities[passed]?.end ?? Infinity) <= span.start) passed++;
      const type = TYPE_OF_NAME.get(span.name.toLowerCase()) ?? "text";
      const entity = mostOverlapping(span, entities, passed);
      // "A ten-year-old" is not the number 10.
      const isPart = entity?.type === "number" && (type === "person" || type === "place");
      return slot(span.name, type, span, span.resolved ?? (isPart ? undefined : entity?.resolved));
    });
    for (let entity = entities[placed]; entity && entity.start < sentence.end; entity = entities[++placed]) {
      slots.push(slot(entity.type, entity.type, entity, entity.resolved));
    }
    return slots.sort((a, b) => a.span.start - b.span.start);
  });
}
