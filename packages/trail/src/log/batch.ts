import { randomBytes } from "node:crypto";
import { newId, type TrailEvent } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import { columnsOf } from "../store/columns.js";
import type { Change, Entry, EventRow, Ids, Snapshot } from "../store/port.js";
import { leafHash, saltedHash } from "../tree/hashes.js";
import { joinMembers, withFields } from "./canonical.js";
import type { Head } from "./head.js";
import { EVENT_VERSION, type Submission } from "./submission.js";

const SALT_BYTES = 18;
const SALT_LENGTH = (SALT_BYTES / 3) * 4;

/** The events of one commit. */
export interface Batch {
  /** The index that the next event will have. */
  readonly next: number;
  /** Earlier events, among them any that has one of the event or request ids. */
  readonly found: readonly EventRow[];
  add(submission: Submission): { entry: Entry; event: TrailEvent };
  /** Signs the new tree. With nothing added there is no change. */
  finish(): Change | undefined;
}

/** `ids` has the trail of each event that may be added, and any other ids to look for in the same query. */
export function* openBatch(snapshot: Snapshot, key: SigningKey, head: Head, ids: Ids): Operation<Batch> {
  const { tree, tips } = yield* head.open(snapshot);
  const { trail_id: trailIds = [] } = ids;
  const unknown = new Set(trailIds.filter((trailId) => !tips.has(trailId)));
  const found = yield* snapshot.latest({ ...ids, trail_id: [...unknown] });
  for (const { columns, body } of found) {
    const trailId = String(columns.trail_id);
    if (unknown.has(trailId)) tips.set(trailId, { seq: Number(columns.seq), hash: leafHash(body) });
  }
  const entries: Entry[] = [];
  const salts = randomBytes(SALT_BYTES * trailIds.length).toString("base64");
  const now = new Date().toISOString();

  return {
    found,
    get next() {
      return tree.size;
    },
    add({ ids: { trail_id, event_id }, draft, payload: said, writer }) {
      const index = tree.size;
      const salt = salts.slice(entries.length * SALT_LENGTH, (entries.length + 1) * SALT_LENGTH);
      const payload = said === undefined ? undefined : { salt, body: said, erasedBy: null };
      const tip = tips.get(trail_id);
      const seq = tip ? tip.seq + 1 : 0;
      const members = withFields(new Map(draft), {
        event_id: event_id ?? newId("evt"),
        index,
        payload_hash: payload && saltedHash(salt, payload.body),
        prev: tip?.hash ?? null,
        seq,
        timestamp: draft.has("timestamp") ? undefined : now,
        version: EVENT_VERSION,
      });
      if (writer !== undefined) members.set("writer", writer);
      const body = joinMembers(members);
      const event: TrailEvent = JSON.parse(body);
      const hash = leafHash(body);
      tips.set(trail_id, { seq, hash });
      const leaf = { eventId: event.event_id, hashes: tree.push(hash), seal: key.seal(index, event.event_id, hash) };
      const entry = { event: { index, body, columns: columnsOf(event) }, leaf, payload };
      entries.push(entry);
      return { entry, event };
    },
    finish: () => (entries.length === 0 ? undefined : { entries, checkpoint: head.sign({ tree, tips }) }),
  };
}
