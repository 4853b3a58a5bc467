import type { TrailRecord } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import { Err, Ok, type Operation, type Result } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import type { Change, Entry, EventRow, Snapshot } from "../store/port.js";
import { openBatch } from "./batch.js";
import type { Head } from "./head.js";
import { readRecord, recordOf } from "./records.js";
import { type RepeatedId, refuseRepeat } from "./repeats.js";
import type { Submission } from "./submission.js";

export type Appended = TrailRecord & { repeated: boolean };

/**
 * Plans one commit for many appends, each with its own outcome. Repeats are looked for under the store's write lock
 * and within the batch, so of those that race, one is appended and the rest are answered from it.
 */
export function* planAppends(
  snapshot: Snapshot,
  key: SigningKey,
  head: Head,
  submissions: Submission[],
): Operation<{ change?: Change; result: Result<Appended>[] }> {
  const given = (id: "request_id" | "event_id" | "trail_id"): string[] =>
    submissions.map(({ ids }) => ids[id]).filter((value) => value !== undefined);
  const batch = yield* openBatch(snapshot, key, head, {
    trail_id: given("trail_id"),
    request_id: given("request_id"),
    event_id: given("event_id"),
  });
  const byRequest = new Map(batch.found.map((row) => [row.columns.request_id, row]));
  const byEvent = new Map(batch.found.map((row) => [row.columns.event_id, row]));
  const added = new Map<EventRow, Entry>();

  function* repeat(row: EventRow, id: RepeatedId, submission: Submission): Operation<Result<Appended>> {
    try {
      const first = added.has(row) ? recordOf(row, added.get(row)?.payload) : yield* readRecord(snapshot, row);
      const refusal = refuseRepeat(first, id, submission);
      return refusal ? Err(refusal) : Ok({ ...first, repeated: true });
    } catch (error) {
      if (!(error instanceof EarthCloudError)) throw error;
      return Err(error);
    }
  }

  function append(submission: Submission): Appended {
    const { entry, event: trail_event } = batch.add(submission);
    added.set(entry.event, entry);
    byEvent.set(trail_event.event_id, entry.event);
    if (trail_event.request_id !== undefined) byRequest.set(trail_event.request_id, entry.event);
    const payload = submission.given;
    return payload
      ? { trail_event, payload, erased: false, repeated: false }
      : { trail_event, erased: false, repeated: false };
  }

  const result: Result<Appended>[] = [];
  for (const submission of submissions) {
    const { request_id, event_id } = submission.ids;
    const sameRequest = request_id === undefined ? undefined : byRequest.get(request_id);
    const row = sameRequest ?? (event_id === undefined ? undefined : byEvent.get(event_id));
    result.push(row ? yield* repeat(row, sameRequest ? "request_id" : "event_id", submission) : Ok(append(submission)));
  }
  return { change: batch.finish(), result };
}
