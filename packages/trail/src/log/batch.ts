import { randomBytes } from "node:crypto";
import { newId, type TrailEvent } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import { columnsOf } from "../store/columns.js";
import type { Change, Entry, EventRow, Ids, Snapshot } from "../store/port.js";
import { leafHash, saltedHash } from "../tree/hashes.js";
import type { Head } from "./head.js";
import { canonical, EVENT_VERSION, type Submission } from "./submission.js";

const SALT_BYTES = 18;

/** The events of one commit. */
export interface Batch {
  /** The index that the next event will have. */
  readonly next: number;
  /** Earlier events, among them any that has one of the event or request ids. */
  readonly found: readonly EventRow[];
  add(submission: Submission): Entry;
  /** Signs the new tree. With nothing added there is no change. */
  finish(): Change | undefined;
}

/** `ids` has the trail of each event that may be added, and any other ids to look for in the same query. */
export function* openBatch(snapshot: Snapshot, key: SigningKey, head: Head, ids: Ids): Operation<Batch> {
  const tree = yield* head.open(snapshot);
  const tips = new Map<string, { seq: number; hash: string }>();
  const { trail_id: trailIds = [] } = ids;
  const found = yield* snapshot.latest({ ...ids, trail_id: [...new Set(trailIds)] });
  for (const { columns, body } of found) {
    tips.set(String(columns.trail_id), { seq: Number(columns.seq), hash: leafHash(body) });
  }
  const entries: Entry[] = [];
  const random = randomBytes(SALT_BYTES * trailIds.length);
  const now = new Date().toISOString();

  return {
    found,
    get next() {
      return tree.size;
    },
    add({ draft, payload: said, writer }) {
      const index = tree.size;
      const salt = random.toString("base64", entries.length * SALT_BYTES, (entries.length + 1) * SALT_BYTES);
      const payload = said === undefined ? undefined : { salt, body: said, erasedBy: null };
      const tip = tips.get(draft.trail_id);
      const seq = tip ? tip.seq + 1 : 0;
      const event: TrailEvent = {
        ...draft,
        event_id: draft.event_id ?? newId("evt"),
        timestamp: draft.timestamp ?? now,
        version: EVENT_VERSION,
        writer,
        index,
        seq,
        prev: tip?.hash ?? null,
        payload_hash: payload && saltedHash(salt, payload.body),
      };
      const body = canonical(event);
      const hash = leafHash(body);
      tips.set(draft.trail_id, { seq, hash });
      const leaf = { eventId: event.event_id, hashes: tree.push(hash), seal: key.seal(index, event.event_id, hash) };
      const entry = { event: { index, body, columns: columnsOf(event) }, leaf, payload };
      entries.push(entry);
      return entry;
    },
    finish: () => (entries.length === 0 ? undefined : { entries, checkpoint: head.sign(tree) }),
  };
}
