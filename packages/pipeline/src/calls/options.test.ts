import { CacheRegistry, cacheKey, createScheduler, memoryCache } from "@earthcloud/resilience";
import { afterEach, expect, test, vi } from "vitest";
import { fail, harness, never, overlapping, same } from "../engine/fixtures/harness.js";

afterEach(() => void vi.useRealTimers());

/** Runs on a pretended clock, and gives the times at which `Fail` and `Same` were called. */
async function timesOf(...sources: string[]) {
  vi.useFakeTimers();
  const [began, times] = [Date.now(), [] as number[]];
  const timed = (body: (n: number) => number) => (n: number) => times.push(Date.now() - began) && body(n);
  const { start } = harness({ Fail: timed(fail), Same: timed(same) });
  for (const source of sources) await Promise.all([start(source), vi.runAllTimersAsync()]);
  return times;
}

test("refuses a result of the wrong type, and says what was thrown", async () => {
  const { start } = harness({ Wrong: () => "1", Odd: () => Promise.reject({ code: 7 }) });
  expect((await start("r = Wrong(1)\nout r")).error).toMatch(/^Module 'Wrong' failed: .*expected Int, got String/);
  expect((await start("r = Odd(1)\nout r")).error).toBe("Module 'Odd' failed: { code: 7 }");
});

test("retry tells of every attempt, and a timeout is one", async () => {
  const signals: AbortSignal[] = [];
  const { start } = harness({ M: (_, signal) => (signals.push(signal) === 2 ? never() : fail(signals.length)) });
  const { error } = await start("r = M(0) with timeout: 20ms, retry: 2\nout r");
  expect(error).toBe("Module 'M' failed: all 3 attempts failed: (1) no 1; (2) no answer within 20 ms; (3) no 3");
  expect(signals[1]?.aborted).toBe(true);
});

test.each([
  ["delay: 1s", [0, 1000, 2000, 3000]],
  ["delay: 1s, backoff: linear", [0, 1000, 3000, 6000]],
  ["delay: 10s, backoff: exponential", [0, 10_000, 30_000, 60_000]],
  ["throttle: 2/2s", [0, 0, 1000, 2000]],
])("attempts wait with %s", async (options, expected) => {
  const times = await timesOf(`r = Fail(1) with retry: 3, ${options}\nout r`);
  expect(times.map((time) => Math.round(time / 100) * 100)).toEqual(expected);
});

test("a throttle spans runs, does not eat the timeout, and is not spent by a cache hit", async () => {
  const call = (n: number) => `r = Same(${n}) with throttle: 1/1s, cache: 1h, timeout: 100ms\nout r`;
  const times = await timesOf(call(1), call(1), call(2));
  expect(times.map((time) => Math.round(time / 100) * 100)).toEqual([0, 1000]);
});

test.each([
  ["on_error: skip", 0, 0],
  ["on_error: log, retry: 1", 0, 1],
  ["on_error: wrap", { error: "no 1", module: "Fail" }, 0],
  ["fallback: 5, on_error: log", 5, 1],
  ["fallback: 5, on_error: wrap", 5, 0],
  ["fallback: Fail(2) with fallback: Same(6)", 6, 0],
  ["on_error: skip, fallback: Fail(2)", 0, 0],
  ["on_error: skip, fallback: list-first(map([1], (n) => Fail(n)))", 0, 0],
])("a failure with %s", async (options, r, logged) => {
  const { start, logs } = harness({ Fail: fail, Same: same });
  expect(await start(`r = Fail(1) with ${options}\nout r`)).toMatchObject({ status: "completed", outputs: { r } });
  expect(logs).toHaveLength(logged);
});

test("a success is wrapped as itself, and leaves the fallback alone", async () => {
  const { start, calls } = harness({ M: same });
  const source =
    "w = M(1) with on_error: wrap, fallback: M(2)\nr = match w { { error, module } -> 0, _ -> 1 }\nout w out r";
  expect((await start(source)).outputs).toEqual({ w: 1, r: 1 });
  expect(calls).toEqual(["M(1)"]);
});

test("a lazy value's error is remembered", async () => {
  const { start, calls } = harness({ Fail: fail });
  const { error } = await start(`
    spare = Fail(0) with lazy
    a = Fail(1) with on_error: skip, fallback: spare
    b = Fail(a + 2) with fallback: spare
    out b`);
  expect(error).toBe("Module 'Fail' failed: no 2; then its fallback failed: Module 'Fail' failed: no 0");
  expect(calls).toEqual(["Fail(1)", "Fail(0)", "Fail(2)"]);
});

test("concurrency spans runs, and differing settings warn once", async () => {
  const { count, body } = overlapping(10);
  const { start, logs } = harness({ M: body });
  const source = (limit: number) => `r = map([1, 2, 3], (n) => M(n) with concurrency: ${limit})\nout r`;
  await Promise.all([start(source(2)), start(source(2)), start(source(1))]);
  expect(count.most).toBe(2);
  expect(logs).toMatchObject([{ level: "warn", module: "M" }]);
});

test("a scheduler takes calls by priority", async () => {
  const { start, calls } = harness({ M: overlapping(30).body }, { scheduler: createScheduler({ maxConcurrency: 1 }) });
  await start("a = M(1)\nb = M(2) with priority: low\nc = M(3)\nd = M(4) with priority: critical\nout a");
  expect(calls).toEqual(["M(1)", "M(4)", "M(3)", "M(2)"]);
});

test("caches successes alone, by module and arguments, and computes each once", async () => {
  const { start, calls } = harness({ A: async (n) => n, B: same, Fail: fail });
  const source = `
    a = map([1, 1, 2], (n) => A(n) with cache: 1min)
    b = B(1) with cache: 1min
    c = Fail(1) with cache: 1min, fallback: 9
    d = Fail(2) with cache: 1min, on_error: skip
    out a out c`;
  for (const _ of [1, 2]) expect((await start(source)).outputs).toEqual({ a: [1, 1, 2], c: 9 });
  expect(calls.sort()).toEqual(["A(1)", "A(2)", "B(1)", "Fail(1)", "Fail(1)", "Fail(2)", "Fail(2)"]);
});

test("a cached call goes on for another run when the first is halted", async () => {
  const finish: ((n: number) => void)[] = [];
  const signals: AbortSignal[] = [];
  const { start } = harness({ M: (_, signal) => signals.push(signal) && new Promise((done) => finish.push(done)) });
  const [first, second] = [1, 2].map(() => start("r = M(1) with cache: 1min\nout r"));
  await vi.waitFor(() => expect(finish).toHaveLength(1));
  await new Promise((resolve) => setTimeout(resolve, 20));
  await first!.halt();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  finish[0]!(4);
  expect((await second!).outputs).toEqual({ r: 4 });
});

test("a cached value that no longer fits is replaced", async () => {
  const [caches, backend] = [new CacheRegistry(), memoryCache()];
  caches.register("ours", backend);
  const key = cacheKey("M", { n: 1 }, "1.0");
  await backend.set(key, "stale", 60_000);
  const { outputs } = await harness({ M: same }, { caches }).start("r = M(1) with cache: 1min\nout r");
  expect([outputs.r, (await backend.get(key))?.value]).toEqual([1, 1]);
});

test("unknown back ends warn once, are bounded, and do not become the default", async () => {
  const { start, engine, logs, calls } = harness({ M: same });
  const source = (name: string) => `r = M(1) with cache: 1min, cache_backend: "${name}"\nout r`;
  for (const name of ["typo", "typo", "memory"]) await start(source(name));
  expect([logs.length, calls.length]).toEqual([1, 2]);
  expect((await engine.caches.allStats()).typo).toMatchObject({ maxSize: 1000, hits: 1 });
  expect(engine.caches.default).toBe(engine.caches.get("memory"));
  for (let at = 0; at < 40; at++) expect((await start(source(`n${at}`))).success).toBe(true);
  expect(engine.caches.list()).toHaveLength(33);
});
