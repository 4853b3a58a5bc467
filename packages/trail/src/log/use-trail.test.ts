import { implementAgent, invoke } from "@earthcloud/agent";
import { Trail } from "@earthcloud/contracts";
import { all, run, scoped, sleep, spawn, withResolvers } from "effection";
import { expect, test } from "vitest";
import { memoryStore, useTrail, verifyStore } from "../index.js";
import { testKey as key, outcome, said } from "../testing/harness.js";

/** A log whose commits, once planned, pass through `gate`. */
function* gated(gate) {
  const inner = memoryStore();
  const write = (plan) =>
    inner.write(function* (snapshot) {
      const planned = yield* plan(snapshot);
      if (planned.change?.entries.length) yield* gate(planned.change.entries.length);
      return planned;
    });
  return { store: inner, trail: yield* useTrail({ store: { ...inner, write } as any, key }) };
}

test("serves the Trail declaration", () =>
  run(function* () {
    yield* implementAgent(Trail, yield* useTrail({ store: memoryStore(), key })).install();
    expect(Trail.operations.append.output.parse(yield* invoke(Trail.append(said("r", "hello")))).repeated).toBe(false);
    expect((yield* invoke(Trail.checkpoint({}))).checkpoint).toMatchObject({ size: 1, verifier_key: key.verifierKey });
  }));

test("appends that arrive together share a commit, and none is answered before it", () =>
  run(function* () {
    const [sizes, reached, disk] = [[] as number[], withResolvers<void>(), withResolvers<void>()];
    const { trail } = yield* gated(function* (size) {
      sizes.push(size);
      reached.resolve();
      yield* disk.operation;
    });
    let answered = 0;
    const appends = Array.from({ length: 600 }, function* (_, n) {
      yield* trail.append(said(`r${n}`, "hello"));
      answered++;
    });
    const task = yield* spawn(() => all(appends));
    yield* reached.operation;
    yield* sleep(5);
    expect(answered).toBe(0);
    disk.resolve();
    yield* task;
    expect(sizes).toEqual([512, 88]);
  }));

test("a failed commit fails its appends and leaves no mark on the next", () =>
  run(function* () {
    let commits = 0;
    const { store, trail } = yield* gated(function* () {
      if (++commits === 2) throw new Error("disk full");
    });
    yield* trail.append(said("r0", "hello"));
    expect(yield* outcome(trail.append(said("r1", "hello")))).toContain("disk full");
    expect(yield* trail.append(said("r1", "hello"))).toMatchObject({
      repeated: false,
      trail_event: { index: 1, seq: 1 },
    });
    expect(yield* verifyStore({ store, key })).toMatchObject({ ok: true, size: 2 });
  }));

test("a closed log refuses appends rather than leaving them waiting", () =>
  run(function* () {
    const trail = yield* scoped(() => useTrail({ store: memoryStore(), key }));
    expect(yield* outcome(trail.append(said("r", "hello")))).toMatch(/^unavailable.*closed/);
  }));

test("look-ups that arrive together share a snapshot, and each has its own outcome", () =>
  run(function* () {
    const inner = memoryStore();
    let snapshots = 0;
    const read = (body) => {
      snapshots++;
      return inner.read(body);
    };
    const trail = yield* useTrail({ store: { ...inner, read } as any, key });
    const request = { turn: { text: "hello" } };
    yield* trail.append({ event: { trail_id: "t", request_id: "old", session_id: "s" }, payload: { request } });
    snapshots = 0;
    const [fresh, repeat, clash, session] = yield* all([
      trail.find({ request_id: "new", request }),
      trail.find({ request_id: "old", request }),
      outcome(trail.find({ request_id: "old", request: { turn: { text: "other" } } })),
      trail.list({ of: "events", session_id: "s", limit: 1 }),
    ]);
    expect(snapshots).toBe(1);
    expect(fresh).toEqual({ record: null });
    expect(repeat.record?.payload).toEqual({ request });
    expect(clash).toMatch(/other content/);
    expect(session.events).toMatchObject([{ request_id: "old" }]);
  }));
