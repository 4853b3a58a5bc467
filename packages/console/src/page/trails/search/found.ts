import type { Client, TrailRecord } from "@earthcloud/client";
import { type Filters, findsEvents, toSearch } from "./filters.js";

export const PAGE = 100;

/** A row of the results: a conversation, or one event of it. */
export interface Found {
  trail_id: string;
  time: string;
  /** How long a conversation is. */
  events?: number;
  event?: { id: string; index?: number; seq?: number };
}

export interface FoundPage {
  rows: Found[];
  next: string | null;
}

export async function fetchPage({ trail }: Client, filters: Filters, cursor?: string): Promise<FoundPage> {
  const search = { ...toSearch(filters), order: "desc", limit: PAGE, cursor } as const;
  if (!findsEvents(filters)) {
    const { trails, next_cursor: next } = await trail.trails(search);
    return { next, rows: trails.map(({ trail_id, events, first_at }) => ({ trail_id, events, time: first_at })) };
  }
  const { events, next_cursor: next } = await trail.events(search);
  const rows = events.map(({ trail_id, timestamp, event_id: id, index, seq }) => ({
    trail_id,
    time: timestamp,
    event: { id, index, seq },
  }));
  return { next, rows };
}

/** As much of an event as a row shows. */
export interface Preview {
  words?: string;
  lang?: string;
  label?: string;
  erased: boolean;
}

function previewOf({ trail_event, payload, erased }: TrailRecord): Preview {
  const words = payload?.request?.turn?.text ?? payload?.glyphir_block?.surface?.text;
  // Joined anew, because a mere slice would keep the whole of a long text alive.
  const start = words && [...words.slice(0, 400)].slice(0, 200).join("");
  return { words: start, lang: trail_event.lang, label: trail_event.intent ?? trail_event.type, erased };
}

/** The row's event, or the opening of its conversation. */
export async function fetchPreview({ trail }: Client, { trail_id, event }: Found): Promise<Preview> {
  const id = event?.id ?? (await trail.events({ trail_id, limit: 1 })).events[0]?.event_id;
  return id === undefined ? { erased: false } : previewOf(await trail.event(id));
}
