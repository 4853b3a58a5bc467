import type { TrailRecord } from "@earthcloud/contracts";
import type { TrailEvent } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { damaged, parseStored } from "../store/damaged.js";
import type { EventRow, Payload, Snapshot } from "../store/port.js";
import { saltedHash } from "../tree/hashes.js";

export const eventOf = (row: EventRow): TrailEvent => parseStored(row.body, `event ${row.index}`);

export function recordOf(row: EventRow, payload: Payload | undefined): TrailRecord {
  const trail_event = eventOf(row);
  if (!payload) return { trail_event, erased: false };
  if (payload.erasedBy !== null) return { trail_event, erased: true };
  return { trail_event, payload: parseStored(payload.body, `the payload of event ${row.index}`), erased: false };
}

/** An event with its payload, which is never given out unless it is the one that the event commits to. */
export function* readRecord(snapshot: Snapshot, row: EventRow): Operation<TrailRecord> {
  const payload = yield* snapshot.payload(row.index);
  const record = recordOf(row, payload);
  const { event_id, payload_hash } = record.trail_event;
  if (!record.erased && payload_hash !== (payload && saltedHash(payload.salt, payload.body))) {
    throw damaged(`the payload of ${event_id} was changed or removed`);
  }
  return record;
}
