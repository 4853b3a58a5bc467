import type { TrailEvent } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { erasureOf } from "../log/erasure-event.js";
import { EVENT_VERSION } from "../log/submission.js";
import { COLUMNS, columnsOf } from "../store/columns.js";
import type { EventRow, Snapshot } from "../store/port.js";
import { saltedHash } from "../tree/hashes.js";

/** What a row that may have been tampered with claims to be. */
export function claimedEvent(row: EventRow | undefined): TrailEvent | undefined {
  try {
    const event = JSON.parse(row?.body ?? "");
    return typeof event?.event_id === "string" ? event : undefined;
  } catch {
    return undefined;
  }
}

/** The erasure event is later in the log, so it is checked in its own turn. */
function* isErasedBy(snapshot: Snapshot, event: TrailEvent, index: number, by: number): Operation<boolean> {
  if (by <= index) return false;
  const claimed = claimedEvent((yield* snapshot.events({ after: by - 1, before: by + 1, limit: 1 }))[0]);
  const erasure = claimed && erasureOf(claimed);
  return erasure !== undefined && typeof erasure.value === "string" && event[erasure.by] === erasure.value;
}

function* payloadFault(snapshot: Snapshot, event: TrailEvent, index: number): Operation<string | undefined> {
  const payload = yield* snapshot.payload(index);
  if (event.payload_hash === undefined) return payload && "has been given a payload that it never had";
  if (payload && payload.erasedBy === null && saltedHash(payload.salt, payload.body) === event.payload_hash) {
    return undefined;
  }
  const blank = !payload || payload.body.trim() === "";
  if (!payload || payload.erasedBy === null || !(yield* isErasedBy(snapshot, event, index, payload.erasedBy))) {
    return blank || payload.erasedBy !== null
      ? "has had its payload removed with no logged erasure"
      : "has had its payload changed";
  }
  return blank && payload.salt.trim() === "" ? undefined : "was erased, but its payload holds text";
}

/** For a row whose body is known to be genuine: whatever around it disagrees with that body. */
export function* eventFaults(snapshot: Snapshot, row: EventRow): Operation<string[]> {
  const event: TrailEvent = JSON.parse(row.body);
  if (event.version !== EVENT_VERSION) {
    return [`has format version ${event.version}, and this release reads version ${EVENT_VERSION}`];
  }
  const expected = columnsOf(event);
  const changed = COLUMNS.filter((column) => row.columns[column] !== expected[column]);
  const faults = changed.map((column) => `has had its column '${column}' changed`);
  const payload = yield* payloadFault(snapshot, event, row.index);
  if (payload) faults.push(payload);
  const erasure = erasureOf(event);
  const kept = erasure ? yield* snapshot.countPayloads({ [erasure.by]: erasure.value }, row.index) : 0;
  if (kept > 0) faults.push(`logs an erasure, but ${kept} of the payloads that it covers can still be read`);
  return faults;
}
