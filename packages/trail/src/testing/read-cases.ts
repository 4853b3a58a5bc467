import assert from "node:assert/strict";
import { all, type Operation, until } from "effection";
import type { Input, Output } from "../log/calls.js";
import type { TrailHandlers } from "../log/use-trail.js";
import {
  type Checkpoint,
  eventHash,
  openCheckpoint,
  payloadHash,
  verifyConsistency,
  verifyInclusion,
} from "../verify/index.js";
import { assertFails, type ComplianceCase, openTrail, said, testKey } from "./harness.js";

export function* pages(trail: TrailHandlers, query: Input<"list">): Operation<unknown[][]> {
  const found = [];
  let cursor: string | undefined;
  do {
    const page: Output<"list"> = yield* trail.list({ ...query, cursor });
    found.push(page.events?.map(({ index }) => index) ?? page.trails?.map((t) => `${t.trail_id}×${t.events}`) ?? []);
    cursor = page.next_cursor ?? undefined;
  } while (cursor);
  return found;
}

export const readCases: Record<string, ComplianceCase> = {
  *"find takes exactly one id, and gives a block's first event"(connect) {
    const trail = yield* openTrail(connect);
    const { event_id, glyphir_id } = (yield* trail.append(said("r", "hello"))).trail_event;
    yield* trail.append({ event: { trail_id: "reviews", glyphir_id } });
    for (const query of [{ event_id }, { glyphir_id }, { request_id: "r" }]) {
      assert.equal((yield* trail.find(query)).record?.trail_event.index, 0);
    }
    assert.deepEqual(yield* trail.find({ event_id: "absent" }), { record: null });
    for (const query of [{}, { event_id, glyphir_id }]) yield* assertFails(trail.find(query), /exactly one/);
  },

  *"find gives the salt when asked, until the payload is erased"(connect) {
    const trail = yield* openTrail(connect);
    const { event_id, payload_hash } = (yield* trail.append(said("r", "hello"))).trail_event;
    assert.equal((yield* trail.find({ event_id })).salt, undefined);
    const { record, salt = "" } = yield* trail.find({ event_id, salt: true });
    assert.equal(yield* until(payloadHash(salt, record?.payload)), payload_hash);
    yield* trail.erase({ event_id });
    assert.equal((yield* trail.find({ event_id, salt: true })).salt, undefined);
  },

  *"lists are filtered and paged in both directions"(connect) {
    const trail = yield* openTrail(connect);
    for (const [n, trail_id] of [..."abacab"].entries()) {
      yield* trail.append({ event: { trail_id, session_id: `s${n % 3}`, timestamp: `202${n}-01-01T00:00:00Z` } });
    }
    assert.deepEqual(yield* pages(trail, { of: "events", limit: 3 }), [
      [0, 1, 2],
      [3, 4, 5],
    ]);
    assert.deepEqual(yield* pages(trail, { of: "events", trail_id: "a", order: "desc", limit: 2 }), [[4, 2], [0]]);
    assert.deepEqual(yield* pages(trail, { of: "events", trail_id: "a", session_id: "s1" }), [[4]]);
    assert.deepEqual(yield* pages(trail, { of: "events", trail_id: "absent" }), [[]]);
    assert.deepEqual(yield* pages(trail, { of: "trails", limit: 2 }), [["a×3", "b×2"], ["c×1"]]);
    assert.deepEqual((yield* trail.list({ of: "trails", trail_id: "b" })).trails, [
      { trail_id: "b", events: 2, first_at: "2021-01-01T00:00:00Z", last_at: "2025-01-01T00:00:00Z" },
    ]);
    yield* assertFails(trail.list({ of: "events", cursor: "1; --" }), /^invalid_request: 'cursor'/);
  },

  *"every proof holds against the checkpoint of its size"(connect) {
    const trail = yield* openTrail(connect);
    const states: { leaf: string; tree: Checkpoint }[] = [];
    for (let n = 0; n < 13; n++) {
      const leaf = yield* until(eventHash((yield* trail.append(said(`r${n}`, "hello"))).trail_event));
      const { note } = (yield* trail.checkpoint({})).checkpoint;
      states.push({ leaf, tree: yield* until(openCheckpoint(note, testKey.verifierKey)) });
    }
    for (const { tree } of states) {
      for (const [index, { leaf, tree: earlier }] of states.slice(0, tree.size).entries()) {
        const { hashes, root }: Output<"prove"> = yield* trail.prove({ kind: "inclusion", index, size: tree.size });
        assert.equal(root, tree.root);
        assert.ok(yield* until(verifyInclusion({ leaf, index, tree, hashes })));
        const proof = yield* trail.prove({ kind: "consistency", from: earlier.size, size: tree.size });
        assert.ok(yield* until(verifyConsistency({ earlier, later: tree, hashes: proof.hashes })));
      }
    }
  },

  *"a proof of what the log does not hold is refused"(connect) {
    const trail = yield* openTrail(connect);
    yield* all(["a", "b"].map((id) => trail.append(said(id, "hello"))));
    yield* assertFails(trail.prove({ kind: "inclusion", index: 2 }), /^invalid_request: 'index'/);
    yield* assertFails(trail.prove({ kind: "inclusion", index: 0, size: 3 }), /^invalid_request: 'size'/);
    for (const from of [0, 3])
      yield* assertFails(trail.prove({ kind: "consistency", from }), /^invalid_request: 'from'/);
  },
};
