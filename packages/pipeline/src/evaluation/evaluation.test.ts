import { sleep, spawn, suspend } from "effection";
import { expect, test, vi } from "vitest";
import { fail, harness, never, overlapping, same } from "../engine/fixtures/harness.js";

test("takes values, promises and operations", async () => {
  const { start } = harness({
    A: (n) => n + 1,
    B: async (n) => n * 2,
    *C(n) {
      yield* sleep(1);
      return n + 3;
    },
  });
  expect(await start("in n: Int\nr = C(B(A(n)))\nout r", { n: 1 })).toEqual({
    success: true,
    status: "completed",
    executionId: expect.stringMatching(/^[\da-f-]{36}$/),
    outputs: { r: 7 },
    resumptionCount: 0,
  });
});

test("runs a chain of 5,000, and reports a failure at its start", async () => {
  const { start } = harness({ Next: (n) => (n < 0 ? fail(n) : n + 1) });
  const chain = Array.from({ length: 5000 }, (_, at) => `v${at + 1} = Next(v${at}) with lazy`);
  const source = `in v0: Int\n${chain.join("\n")}\nout v5000`;
  expect((await start(source, { v0: 0 })).outputs).toEqual({ v5000: 5000 });
  expect((await start(source, { v0: -1 })).error).toBe("Module 'Next' failed: no -1");
});

test("evaluates a value once, and neither an untaken arm nor an unneeded lazy value", async () => {
  const { start, calls } = harness({ M: same });
  const { outputs } = await start(`
    unused = M(1) with lazy
    shared = M(2) with lazy
    effect = M(3)
    a = if (shared > 0) shared else unused
    b = (M(4) when false) ?? shared
    c = false and M(5) > 0
    out a out b out c`);
  expect(outputs).toEqual({ a: 2, b: 2, c: false });
  expect(calls.sort()).toEqual(["M(2)", "M(3)"]);
});

test("runs independent calls together, and 64 items of a list", async () => {
  const { count, body } = overlapping();
  const { start } = harness({ M: body });
  await start("r = M(1) + M(2) + M(3)\nout r");
  expect(count.most).toBe(3);
  const { outputs } = await start("r = map(Range(1, 200), (n) => M(n))\nout r");
  expect(outputs.r).toEqual(Array.from({ length: 200 }, (_, at) => at + 1));
  expect(count.most).toBe(64);
});

test("nests lambdas, which share what they capture", async () => {
  const { start, calls } = harness({ M: async (n) => n });
  const source = "in xs: List<Int>\nk = M(100) with lazy\nr = map(xs, (a) => map(xs, (b) => a * 10 + b + k))\nout r";
  expect((await start(source, { xs: [] })).outputs).toEqual({ r: [] });
  expect(calls).toEqual([]);
  expect((await start(source, { xs: [1, 2] })).outputs.r).toEqual([
    [111, 112],
    [121, 122],
  ]);
  expect(calls).toEqual(["M(100)"]);
});

test("a failure halts the other calls and aborts their signals", async () => {
  const signals: AbortSignal[] = [];
  let cleaned = false;
  const { start, calls } = harness({
    Hang: (_, signal) => signals.push(signal) && never(),
    *Hold(_, signal) {
      signals.push(signal);
      try {
        yield* suspend();
      } finally {
        cleaned = true;
      }
    },
    *Late(n) {
      yield* spawn(function* () {
        yield* sleep(30);
        fail(n);
      });
      yield* suspend();
    },
  });
  const result = await start(`
    a = Hang(1)
    b = Hold(2)
    c = Hang(3) with concurrency: 1, retry: 3
    queued = Hang(4) with concurrency: 1, retry: 3
    d = Late(5)
    out a`);
  expect(result).toMatchObject({ success: false, status: "failed", error: "Module 'Late' failed: no 5" });
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, true, true]);
  expect(calls).not.toContain("Hang(4)");
  expect(cleaned).toBe(true);
});

test("a failing item stops the rest of its list", async () => {
  const { start, calls } = harness({ M: (n) => (n === 3 ? fail(n) : n) });
  expect((await start("r = map(Range(1, 500), (n) => M(n))\nout r")).error).toBe("Module 'M' failed: no 3");
  expect(calls).toEqual(["M(1)", "M(2)", "M(3)"]);
});

test("halting a run aborts its calls", async () => {
  let seen: AbortSignal | undefined;
  const events: string[] = [];
  const { start } = harness({
    Hang(_, signal) {
      seen = signal;
      return never();
    },
  });
  const task = start("r = Hang(1)\nout r", {}, { onEvent: ({ type }) => events.push(type) });
  await vi.waitFor(() => expect(seen?.aborted).toBe(false));
  await task.halt();
  expect(seen?.aborted).toBe(true);
  expect(events).toEqual(["execution:start", "module:start", "execution:cancelled"]);
});

test("names the value whose computation failed", async () => {
  const { error } = await harness({}).start("in n: Int\nq = 1 + 10 / n\nr = q + 1\nout r", { n: 0 });
  expect(error).toMatch(/^Computing 'q' failed: .*zero/);
});

test("lets the event loop turn while it computes, also through promises", async () => {
  let hasTurned = false;
  const { start } = harness({ M: async () => Number(hasTurned) });
  setImmediate(() => {
    hasTurned = true;
  });
  const { outputs } = await start("r = list-last(map(Range(1, 30000), (n) => M(n)))\nout r");
  expect(outputs).toEqual({ r: 1 });
});

test("calls count against the run's work", async () => {
  const { start } = harness({});
  const { error } = await start("in s: String\nr = map(Range(1, 1000), (n) => TextLength(s))\nout r", {
    s: "x".repeat(1e6),
  });
  expect(error).toContain("The run is too large");
});
