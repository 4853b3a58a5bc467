import { all, run, sleep, suspend } from "effection";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createConcurrency, createScheduler, createThrottle, QueueFullError } from "../index.js";

let began = 0;
let starts = [];
beforeEach(() => {
  vi.useFakeTimers();
  began = performance.now();
  starts = [];
});
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
/** Notes `name@time` when it starts. */
const job = (name, ms = 0) =>
  function* () {
    starts.push(`${name}@${Math.round(performance.now() - began)}`);
    if (ms > 0) yield* sleep(ms);
  };

describe("a throttle", () => {
  const rate = { count: 2, per: 1000 };

  it("starts full, refills evenly, and saves up no more than its count", async () => {
    const throttled = createThrottle();
    for (const name of "abcd") run(() => throttled(rate, job(name)));
    await pass(10_000);
    for (const name of "efg") run(() => throttled(rate, job(name)));
    await pass(10_000);
    expect(starts).toEqual(["a@0", "b@0", "c@500", "d@1000", "e@10000", "f@10000", "g@10500"]);
  });

  it("spends no token on a halted waiter, and leaves no timer", async () => {
    const throttled = createThrottle();
    const tasks = [..."abcdef"].map((name) => run(() => throttled(rate, job(name))));
    await pass(100);
    await Promise.all([tasks[2].halt(), tasks[3].halt()]);
    await pass(500);
    await tasks[5].halt();
    expect(starts).toEqual(["a@0", "b@0", "e@500"]);
    expect(vi.getTimerCount()).toBe(0);
  });

  it("holds each call to its own rate against the shared usage", async () => {
    const throttled = createThrottle();
    const generous = { count: 10, per: 1000 };
    for (const [name, its] of Object.entries({ a: generous, b: generous, c: generous, d: rate, e: generous })) {
      run(() => throttled(its, job(name)));
    }
    await pass(5000);
    expect(starts).toEqual(["a@0", "b@0", "c@0", "d@500", "e@500"]);
  });

  it("waits longer than one timer can", async () => {
    const [throttled, per] = [createThrottle(), 30 * 86_400_000];
    for (const name of "ab") run(() => throttled({ count: 1, per }, job(name)));
    await pass(per + 10);
    expect(starts).toEqual(["a@0", `b@${per}`]);
  });
});

describe("a concurrency limit", () => {
  it("admits in order of arrival, each by its own limit", async () => {
    const limited = createConcurrency();
    for (const [name, limit] of Object.entries({ a: 2, b: 2, c: 3, d: 2, e: 3, f: 3, g: 3 })) {
      run(() => limited(limit, job(name, 100)));
    }
    await pass(1000);
    expect(starts).toEqual(["a@0", "b@0", "c@0", "d@100", "e@100", "f@100", "g@200"]);
  });

  it("frees the slot of whatever fails or is halted, and gives none to a halted waiter", async () => {
    const limited = createConcurrency();
    const holder = run(() => limited(1, suspend));
    const waiter = run(() => limited(1, job("halted")));
    const failing = run(() => limited(1, () => JSON.parse("{"))).catch((error) => error.name);
    const last = run(() => limited(1, job("last")));
    await waiter.halt();
    await holder.halt();
    await last;
    expect([await failing, starts]).toEqual(["SyntaxError", ["last@0"]]);
  });
});

describe("a scheduler", () => {
  it("runs the highest priority first, and equals in order of arrival", async () => {
    const scheduler = createScheduler({ maxConcurrency: 1 });
    for (const [name, priority] of Object.entries({ a: 50, b: -5, c: 80, d: 100, e: 80, f: 900, g: 20 })) {
      run(() => scheduler.run(priority, job(name, 10)));
    }
    expect(scheduler.stats()).toMatchObject({ activeCount: 1, queuedCount: 6 });
    await pass(100);
    expect(starts).toEqual(["a@0", "d@10", "f@20", "c@30", "e@40", "g@50", "b@60"]);
    expect(scheduler.stats()).toEqual({
      activeCount: 0,
      queuedCount: 0,
      totalSubmitted: 7,
      totalCompleted: 7,
      highPriorityCompleted: 4,
      lowPriorityCompleted: 2,
      starvationPromotions: 0,
    });
  });

  it("raises a starved waiter by 10 every 5 seconds", async () => {
    const scheduler = createScheduler({ maxConcurrency: 1, starvationMs: 30_000 });
    run(() => scheduler.run(50, job("first", 1500)));
    run(() => scheduler.run(20, job("low", 1000)));
    for (let second = 0; second < 45; second++) {
      run(() => scheduler.run(50, job("normal", 1000)));
      await pass(1000);
    }
    expect(starts).toContain("low@40500");
    expect(scheduler.stats().starvationPromotions).toBe(1);
    await pass(10_000);
  });

  it("refuses when its queue is full, until a waiter leaves", async () => {
    const scheduler = createScheduler({ maxConcurrency: 1, maxQueue: 1 });
    const [holder, waiter] = [1, 2].map(() => run(() => scheduler.run(50, suspend)));
    expect(scheduler.isFull()).toBe(true);
    await expect(run(() => scheduler.run(100, job("refused")))).rejects.toBeInstanceOf(QueueFullError);
    await waiter.halt();
    expect(scheduler.isFull()).toBe(false);
    await holder.halt();
    expect(scheduler.stats()).toMatchObject({ activeCount: 0, queuedCount: 0, totalSubmitted: 2, totalCompleted: 1 });
  });
});

it("leaves nothing held when a thousand waiters are halted together", async () => {
  const [throttled, limited, scheduler] = [
    createThrottle(),
    createConcurrency(),
    createScheduler({ maxConcurrency: 2 }),
  ];
  const through = (operation) =>
    throttled({ count: 500, per: 1000 }, () => limited(100, () => scheduler.run(50, operation)));
  await run(() => all(Array.from({ length: 1000 }, () => through(suspend)))).halt();
  expect(scheduler.stats()).toMatchObject({ activeCount: 0, queuedCount: 0 });
  expect(vi.getTimerCount()).toBe(0);
  await run(() => limited(1, job("free")));
  expect(starts).toEqual(["free@0"]);
});

it("names a setting that could never be met", async () => {
  await expect(run(() => createConcurrency()(0, job("a")))).rejects.toThrow("concurrency must be");
  await expect(run(() => createThrottle()({ count: 1, per: Number.NaN }, job("a")))).rejects.toThrow("per must be");
  await expect(run(() => createScheduler().run(Number.NaN, job("a")))).rejects.toThrow("priority must be");
  expect(() => createScheduler({ maxConcurrency: 0 })).toThrow("maxConcurrency must be");
});
