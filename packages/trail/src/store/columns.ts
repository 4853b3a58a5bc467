import type { TrailEvent } from "@earthcloud/glyphir";

/** Tags are compared without regard to case, and with `_` taken for `-`. */
export const foldTag = (tag: string): string => tag.toLowerCase().replaceAll("_", "-");

const SOURCES = {
  event_id: (event) => event.event_id,
  trail_id: (event) => event.trail_id,
  seq: (event) => event.seq,
  time_ms: (event) => Date.parse(event.timestamp),
  type: (event) => event.type,
  request_id: (event) => event.request_id,
  session_id: (event) => event.session_id,
  glyphir_id: (event) => event.glyphir_id,
  card_id: (event) => event.card_id,
  world: (event) => event.context_links?.world,
  room: (event) => event.context_links?.room,
  intent: (event) => event.intent,
  lang: (event) => event.lang && foldTag(event.lang),
} satisfies Record<string, (event: TrailEvent) => string | number | undefined>;

export type Column = keyof typeof SOURCES;

/** The copies of an event's fields that a store searches by. */
export type Columns = Record<Column, string | number | null>;

export const COLUMNS = Object.keys(SOURCES) as Column[];

export function columnsOf(event: TrailEvent): Columns {
  const columns = {} as Columns;
  for (const column of COLUMNS) columns[column] = SOURCES[column](event) ?? null;
  return columns;
}

/** The conditions of a filter, without those left undefined. */
export function conditions(where: Partial<Columns>): [Column, string | number][] {
  return COLUMNS.flatMap((column) => (where[column] == null ? [] : [[column, where[column]]]));
}
