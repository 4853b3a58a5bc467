import type { TrailRecord } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import { Err, Ok, type Operation, type Result } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import type { Change, Entry, EventRow, Snapshot } from "../store/port.js";
import { openBatch } from "./batch.js";
import type { Head } from "./head.js";
import { readRecord, recordOf } from "./records.js";
import { refuseRepeat } from "./repeats.js";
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
    submissions.flatMap(({ draft }) => draft[id] ?? []);
  const batch = yield* openBatch(snapshot, key, head, {
    trail_id: given("trail_id"),
    request_id: given("request_id"),
    event_id: given("event_id"),
  });
  const byRequest = new Map(batch.found.map((row) => [row.columns.request_id, row]));
  const byEvent = new Map(batch.found.map((row) => [row.columns.event_id, row]));
  const added = new Map<EventRow, Entry>();

  function* append(submission: Submission): Operation<Appended> {
    const { request_id, event_id } = submission.draft;
    const sameRequest = request_id === undefined ? undefined : byRequest.get(request_id);
    const row = sameRequest ?? (event_id === undefined ? undefined : byEvent.get(event_id));
    if (row) {
      const first = added.has(row) ? recordOf(row, added.get(row)?.payload) : yield* readRecord(snapshot, row);
      const refusal = refuseRepeat(first, sameRequest ? "request_id" : "event_id", submission);
      if (refusal) throw refusal;
      return { ...first, repeated: true };
    }
    const entry = batch.add(submission);
    added.set(entry.event, entry);
    byEvent.set(entry.leaf.eventId, entry.event);
    if (request_id !== undefined) byRequest.set(request_id, entry.event);
    return { ...recordOf(entry.event, entry.payload), repeated: false };
  }

  const result: Result<Appended>[] = [];
  for (const submission of submissions) {
    try {
      result.push(Ok(yield* append(submission)));
    } catch (error) {
      if (!(error instanceof EarthCloudError)) throw error;
      result.push(Err(error));
    }
  }
  return { change: batch.finish(), result };
}
