import assert from "node:assert/strict";
import { all } from "effection";
import { assertFails, assertSound, type ComplianceCase, openTrail, outcome, said } from "./harness.js";

export const repeatCases: Record<string, ComplianceCase> = {
  *"a turn is judged by its request alone, whatever its key order or request_id"(connect) {
    const trail = yield* openTrail(connect);
    const { repeated, ...record } = yield* trail.append(said("r", "hello"));
    const request = { turn: { lang: "en", text: "hello" } };
    const again = { event: { trail_id: "elsewhere", request_id: "r" }, payload: { request } };
    assert.deepEqual([repeated, yield* trail.append(again)], [false, { ...record, repeated: true }]);
    assert.deepEqual(yield* trail.find({ request_id: "r", request }), { record });
    yield* assertFails(trail.append(said("r", "goodbye")), /^conflict: 'request_id' "r"/);
    yield* assertFails(trail.append({ event: again.event }), /^conflict/);
    yield* assertFails(trail.find({ request_id: "r", request: { turn: { text: "goodbye" } } }), /^conflict/);
    yield* assertSound(connect, 1);
  },

  *"another event is judged by its draft and payload"(connect) {
    const trail = yield* openTrail(connect);
    for (const id of ["request_id", "event_id"]) {
      const [event, payload] = [
        { trail_id: "a", [id]: "x", type: "vote" },
        { a: 1, b: 2 },
      ];
      const first = yield* trail.append({ event, payload });
      assert.deepEqual(yield* trail.append({ event, payload: { b: 2, a: 1 } }), { ...first, repeated: true });
      for (const other of [
        { event },
        { event, payload: { a: 1 } },
        { event: { ...event, type: undefined }, payload },
        { event: { ...event, timestamp: "2020-01-01T00:00:00Z" }, payload },
      ]) {
        yield* assertFails(trail.append(other), new RegExp(`^conflict: '${id}'`));
      }
    }
    yield* assertSound(connect, 2);
  },

  *"an event_id cannot be taken by another request"(connect) {
    const trail = yield* openTrail(connect);
    yield* trail.append(said("r1", "hello", { event_id: "e" }));
    yield* assertFails(trail.append(said("r2", "hello", { event_id: "e" })), /^conflict: 'event_id'/);
  },

  *"racing repeats make one event"(connect) {
    const [one, two] = [yield* openTrail(connect), yield* openTrail(connect)];
    const records = yield* all([one, two, one, two].map((trail) => trail.append(said("r", "hello"))));
    assert.deepEqual(records.map(({ repeated }) => repeated).sort(), [false, true, true, true]);
    for (const record of records) assert.deepEqual(record, { ...records[0], repeated: record.repeated });
    yield* assertSound(connect, 1);
  },

  *"of racing conflicts one wins, and their neighbours are unharmed"(connect) {
    const [one, two] = [yield* openTrail(connect), yield* openTrail(connect)];
    const rivals = [one, one, two, two].map((trail, n) => trail.append(said("r", `text ${n}`)));
    const outcomes = yield* all([...rivals, one.append(said("other", "hello"))].map(outcome));
    const codes = outcomes.map((text) => text.split(":")[0]);
    assert.deepEqual([codes.pop(), codes.sort()], ["ok", ["conflict", "conflict", "conflict", "ok"]]);
    yield* assertSound(connect, 2);
  },
};
