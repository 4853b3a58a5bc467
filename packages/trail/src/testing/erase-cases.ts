import assert from "node:assert/strict";
import { all } from "effection";
import { assertFails, assertSound, type ComplianceCase, openTrail, outcome, said } from "./harness.js";

export const eraseCases: Record<string, ComplianceCase> = {
  *"erasure takes just the chosen payloads, is logged, and changes no proof"(connect) {
    const trail = yield* openTrail(connect);
    const fields = [{ event_id: "e" }, { trail_id: "t" }, { trail_id: "t", card_id: "c" }, { card_id: "c" }, {}];
    for (const [n, field] of fields.entries()) yield* trail.append(said(`r${n}`, "secret", field));
    const proof = yield* trail.prove({ kind: "inclusion", index: 1 });
    for (const [by, value, count] of [
      ["event_id", "e", 1],
      ["trail_id", "t", 2],
      ["card_id", "c", 1],
    ] as const) {
      const { erased, trail_event } = yield* trail.erase({ [by]: value });
      assert.deepEqual([erased, trail_event?.type, trail_event?.erasure], [count, "erasure", { by, value, count }]);
    }
    for (const n of fields.keys()) {
      const { record } = yield* trail.find({ request_id: `r${n}` });
      assert.deepEqual([record?.erased, record?.payload === undefined], [n < 4, n < 4]);
    }
    assert.deepEqual(yield* trail.prove({ kind: "inclusion", index: 1, size: 5 }), proof);
    yield* assertSound(connect, 8);
  },

  *"erasing nothing logs nothing, and a trail goes on after its erasure"(connect) {
    const trail = yield* openTrail(connect);
    yield* trail.append(said("r1", "secret"));
    yield* trail.append({ event: { trail_id: "chat" } });
    assert.equal((yield* trail.erase({ trail_id: "chat" })).erased, 1);
    for (const trail_id of ["chat", "absent"]) assert.deepEqual(yield* trail.erase({ trail_id }), { erased: 0 });
    assert.equal((yield* trail.append(said("r2", "later"))).trail_event.seq, 2);
    for (const input of [{}, { trail_id: "chat", card_id: "c" }]) yield* assertFails(trail.erase(input), /exactly one/);
    yield* assertSound(connect, 4);
  },

  *"a repeat of what was erased is gone, and racing brings nothing back"(connect) {
    const [one, two] = [yield* openTrail(connect), yield* openTrail(connect)];
    const input = said("r", "secret");
    yield* one.append(input);
    const [repeat, ...erasures] = yield* all([
      outcome(one.append(input)),
      one.erase({ trail_id: "chat" }),
      two.erase({ trail_id: "chat" }),
    ]);
    assert.match(repeat, /^(ok|gone)/);
    assert.deepEqual(erasures.map(({ erased }) => erased).sort(), [0, 1]);
    for (const again of [input, said("r", "other")]) yield* assertFails(two.append(again), /^gone: 'request_id'/);
    yield* assertFails(two.find({ request_id: "r", request: input.payload?.request }), /^gone/);
    yield* assertSound(connect, 2);
  },
};
