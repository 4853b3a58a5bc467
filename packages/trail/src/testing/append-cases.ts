import assert from "node:assert/strict";
import { all, sleep, until } from "effection";
import { signingKey } from "../keys/signing-key.js";
import { useTrail } from "../log/use-trail.js";
import { eventHash } from "../verify/event-hash.js";
import { assertFails, assertSound, type ComplianceCase, openTrail, said } from "./harness.js";

export const appendCases: Record<string, ComplianceCase> = {
  *"events get their place in the log and in their trail"(connect) {
    const trail = yield* openTrail(connect);
    yield* assertSound(connect, 0);
    const events = [];
    for (const trail_id of ["a", "b", "a"]) events.push((yield* trail.append({ event: { trail_id } })).trail_event);
    assert.deepEqual(
      events.map(({ index, seq, prev }) => [index, seq, prev]),
      [
        [0, 0, null],
        [1, 0, null],
        [2, 1, yield* until(eventHash(events[0] ?? {}))],
      ],
    );
    yield* assertSound(connect, 3);
  },

  *"any text and unknown fields come back as they went in"(connect) {
    const trail = yield* openTrail(connect);
    const text = "你好\0😀 ' \" \\ \u2028 \ufeff ; DROP TABLE";
    const input = said("\ufeff请求'\"\\", text, { trail_id: "对话/%", "x:note": { text, big: 1e21 } });
    const { repeated, ...record } = yield* trail.append(input);
    assert.deepEqual([repeated, record.payload], [false, input.payload]);
    assert.deepEqual(record.trail_event, { ...record.trail_event, ...input.event });
    assert.deepEqual(yield* (yield* openTrail(connect)).find({ request_id: input.event.request_id }), { record });
    assert.equal((yield* trail.append(input)).repeated, true);
    yield* assertSound(connect, 1);
  },

  *"equal payloads have different hashes"(connect) {
    const trail = yield* openTrail(connect);
    const records = yield* all([1, 2].map(() => trail.append({ event: { trail_id: "a" }, payload: { note: "yes" } })));
    assert.equal(new Set(records.map(({ trail_event }) => trail_event.payload_hash)).size, 2);
  },

  *"several writers make one log with no gap or fork"(connect) {
    const writers = [yield* openTrail(connect), yield* openTrail(connect), yield* openTrail(connect)];
    yield* all(
      [...writers, ...writers].map(function* (trail, writer) {
        for (let n = 0; n < 50; n++) yield* trail.append(said(`${writer}-${n}`, "hello"));
      }),
    );
    const { events = [] } = yield* (yield* openTrail(connect)).list({ of: "events", limit: 1000 });
    const hashes = yield* until(Promise.all(events.map(eventHash)));
    assert.deepEqual(
      events.map(({ index, seq, prev }) => [index, seq, prev]),
      Array.from({ length: 300 }, (_, n) => [n, n, hashes[n - 1] ?? null]),
    );
    yield* assertSound(connect, 300);
  },

  *"a write sees no other between its snapshot and its commit"(connect) {
    const [store, trail] = [yield* connect(), yield* openTrail(connect)];
    const slow = store.write(function* (snapshot) {
      const before = yield* snapshot.nextIndex(-1);
      yield* sleep(20);
      return { result: before === (yield* snapshot.nextIndex(-1)) };
    });
    const [undisturbed] = yield* all([slow, trail.append(said("r", "hello"))]);
    assert.equal(undisturbed, true);
  },

  *"the log's own fields and erasure events cannot be forged"(connect) {
    const trail = yield* openTrail(connect);
    const forgeries = { index: 0, seq: 0, prev: null, version: 1, payload_hash: "x", erasure: {}, type: "erasure" };
    for (const [field, value] of Object.entries({ ...forgeries, trail_id: "earthcloud:erasures" })) {
      const append = trail.append({ event: { trail_id: "a", [field]: value } });
      yield* assertFails(append, new RegExp(`^invalid_request: 'event.${field}'`));
    }
    yield* assertSound(connect, 0);
  },

  *"the writer is recorded, cannot be claimed by a draft, and is no part of a repeat"(connect) {
    const trail = yield* openTrail(connect);
    const [writer, other] = [
      { kind: "key", id: "k1" },
      { kind: "certificate", id: "c1", subject: "CN=b" },
    ];
    const input = { event: { trail_id: "a", event_id: "e" }, payload: { note: "yes" } };
    const first = yield* trail.append({ ...input, writer });
    assert.deepEqual(first.trail_event.writer, writer);
    for (const again of [input, { ...input, writer: other }]) {
      assert.deepEqual(yield* trail.append(again), { ...first, repeated: true });
    }
    yield* assertFails(trail.append({ event: { trail_id: "a", writer } }), /^invalid_request: 'event.writer'/);
    assert.deepEqual((yield* trail.erase({ event_id: "e", writer: other })).trail_event?.writer, other);
    yield* assertSound(connect, 2);
  },

  *"the longest ids fit, however badly they compress"(connect) {
    const trail = yield* openTrail(connect);
    const id = (length: number): string =>
      String.fromCharCode(...Array.from({ length }, (_, n) => 0x4e00 + ((n * n * 7919 + n) % 20_000)));
    const [trail_id, name] = [id(512), id(256)];
    yield* trail.append(said(name, "hello", { trail_id, event_id: name, session_id: name, card_id: name }));
    assert.equal((yield* trail.list({ of: "events", trail_id, card_id: name })).events?.length, 1);
    yield* assertSound(connect, 1);
  },

  *"bad input is named, and writes nothing"(connect) {
    const trail = yield* openTrail(connect);
    yield* assertFails(trail.append(said("r", "\ud800")), /^invalid_request.*payload.request.turn.text/);
    yield* assertFails(trail.append(said("r", "x", { trail_id: "a\0" })), /^invalid_request.*event.trail_id/);
    yield* assertFails(trail.append(said("r", "x", { timestamp: "today" })), /^invalid_request.*event.timestamp/);
    yield* assertFails(trail.append(said("r", "x", { note: "x".repeat(300_000) })), /^payload_too_large.*'event'/);
    yield* assertSound(connect, 0);
  },

  *"a store is tied to its first key"(connect) {
    yield* openTrail(connect);
    const other = useTrail({ store: yield* connect(), key: signingKey(new Uint8Array(32)) });
    yield* assertFails(other, /^unavailable.*not signed by this key/);
  },
};
