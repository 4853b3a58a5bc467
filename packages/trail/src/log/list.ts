import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { foldTag } from "../store/columns.js";
import type { Snapshot } from "../store/port.js";
import type { Input, Output } from "./calls.js";
import { eventOf } from "./records.js";

const DEFAULT_LIMIT = 100;

/** A trail is listed at the place of its first event, and filters apply to that event. */
export function* list(snapshot: Snapshot, input: Input<"list">): Operation<Output<"list">> {
  const { of, trail_id, session_id, world, room, intent, card_id, type, lang, since, until, after = -1 } = input;
  const { order = "asc", limit = DEFAULT_LIMIT, cursor, before } = input;
  if (cursor !== undefined && !/^\d{1,15}$/.test(cursor)) {
    throw new EarthCloudError("invalid_request", "'cursor' must be the 'next_cursor' of an earlier page.");
  }
  const rows = yield* snapshot.events({
    where: { trail_id, session_id, world, room, intent, card_id, type, seq: of === "trails" ? 0 : undefined },
    lang: lang && foldTag(lang),
    since: since === undefined ? undefined : Date.parse(since),
    until: until === undefined ? undefined : Date.parse(until),
    after: order === "asc" ? Math.max(after, Number(cursor ?? -1)) : after,
    before: order === "asc" || cursor === undefined ? before : Math.min(Number(cursor), before ?? Infinity),
    order,
    limit: of === "trails" && trail_id !== undefined ? 1 : limit + 1,
  });
  const next_cursor = rows.length > limit ? String(rows[limit - 1]?.index) : null;
  const events = rows.slice(0, limit).map(eventOf);
  if (of === "events") return { events, next_cursor };

  const ids = events.map((event) => event.trail_id);
  const tips = new Map((yield* snapshot.latest({ trail_id: ids })).map((row) => [row.columns.trail_id, row]));
  const trails = events.map((first) => {
    const tip = tips.get(first.trail_id);
    const last = tip ? eventOf(tip) : first;
    return {
      trail_id: first.trail_id,
      events: (last.seq ?? 0) + 1,
      first_at: first.timestamp,
      last_at: last.timestamp,
    };
  });
  return { trails, next_cursor };
}
