import type { Operation } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import { ownCheckpoint } from "../log/head.js";
import { nextTurn } from "../log/next-turn.js";
import type { Snapshot, TrailStore } from "../store/port.js";
import { type Checkpoint, readCheckpoint } from "../verify/checkpoint.js";
import { Audit, type Problem } from "./audit.js";
import { faultSince } from "./verify-since.js";

export type { Problem };

const PAGE = 256;
const MAX_PROBLEMS = 100;

export interface Verification {
  ok: boolean;
  /** As the store's checkpoint gives them: 0 and "" if it has none. */
  size: number;
  root: string;
  /** In the log's order; then those of the store as a whole. */
  problems: Problem[];
}

interface Head {
  claim?: Checkpoint;
  signed: boolean;
}

/** Checks a page from `start`, and tells where the next one starts. */
function* checkPage(snapshot: Snapshot, audit: Audit, head: Head, start: number): Operation<number> {
  const size = head.claim?.size ?? 0;
  const before = head.signed ? Math.min(size, start + PAGE) : start + PAGE;
  const indexes = Array.from({ length: Math.max(0, before - start) }, (_, step) => start + step);
  const leaves = yield* snapshot.leaves(indexes);
  const rows = new Map((yield* snapshot.events({ after: start - 1, before, limit: PAGE })).map((r) => [r.index, r]));
  for (const index of indexes) {
    const [row, leaf] = [rows.get(index), leaves.get(index)];
    // With no checkpoint to trust, the log is as long as it claims, and goes on for as long as it has rows.
    if (!head.signed && index >= size && !row && !leaf) return index;
    yield* audit.place(snapshot, index, row, leaf);
  }
  return start + indexes.length;
}

function* checkStrays(snapshot: Snapshot, audit: Audit, end: number): Operation<void> {
  let after = Number.MIN_SAFE_INTEGER;
  while (audit.problems.length <= MAX_PROBLEMS) {
    const index = yield* snapshot.nextIndex(after);
    if (index === undefined || index <= after) return;
    after = index >= 0 && index < end ? end - 1 : index;
    if (index >= 0 && index < end) continue;
    const [row] = yield* snapshot.events({ after: index - 1, before: index + 1, limit: 1 });
    audit.report(index, row && String(row.columns.event_id), "has a row outside the signed log: it was added or moved");
  }
}

function headFault({ claim, signed }: Head, audit: Audit, key: SigningKey): string | undefined {
  if (!claim) return "The store's checkpoint is missing or unreadable, so events may have been removed from the end.";
  if (!signed) {
    const cause = audit.sealed > 0 ? "The log" : "Either this is the wrong key, or the log";
    return (
      `The checkpoint was not signed by this key (${key.verifierKey}). ` +
      `${cause} was rewritten, or events were removed from index ${claim.size} on.`
    );
  }
  const differs = audit.tree && audit.tree.root !== claim.root;
  return differs ? "The events do not hash to the root that the checkpoint signs." : undefined;
}

/**
 * Checks every row of a store against the key, and writes nothing. It reads a page at a time, so memory stays
 * constant and writers carry on; events that they add meanwhile are checked too. It stops after 100 problems.
 * Given a `checkpoint` note saved earlier, it also checks that the log has only grown since.
 * @example const { ok, problems } = yield* verifyStore({ store, key });
 */
export function* verifyStore(given: {
  store: TrailStore;
  key: SigningKey;
  checkpoint?: string;
}): Operation<Verification> {
  const { store, key, checkpoint } = given;
  let audit = new Audit(key);
  const ofStore = (yield* store.check()).map((damage) => `The store is damaged: ${damage}.`);
  let head: Head = { signed: false };
  let start = 0;
  for (let done = false; !done && audit.problems.length <= MAX_PROBLEMS; yield* nextTurn()) {
    const page = yield* store.read(function* (snapshot) {
      const found = audit.copy();
      const note = (yield* snapshot.checkpoint()) ?? "";
      const seen = { claim: readCheckpoint(note), signed: ownCheckpoint(note, key) !== undefined };
      const end = yield* checkPage(snapshot, found, seen, start);
      const last = end < start + PAGE;
      if (last) yield* checkStrays(snapshot, found, end);
      return { found, seen, end, last };
    });
    [audit, head, start, done] = [page.found, page.seen, page.end, page.last];
  }

  // Under the wrong key every event fails alike, and the first says enough.
  const problems = audit.problems.slice(0, head.signed || audit.sealed > 0 ? MAX_PROBLEMS : 1);
  const stopped = audit.problems.length > MAX_PROBLEMS;
  if (stopped) audit.tree = undefined;
  const fault = headFault(head, audit, key);
  if (fault) ofStore.unshift(fault);
  const since =
    checkpoint !== undefined && (yield* faultSince(store, key, checkpoint, head.claim ?? { size: 0, root: "" }));
  if (since) ofStore.push(since);
  if (stopped && problems.length > 1) ofStore.push(`Verification stopped after ${MAX_PROBLEMS} problems.`);
  problems.push(...ofStore.map((message) => ({ message })));
  return { ok: problems.length === 0, size: head.claim?.size ?? 0, root: head.claim?.root ?? "", problems };
}
