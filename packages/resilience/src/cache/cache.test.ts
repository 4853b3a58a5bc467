import { createContext, run, sleep, suspend, until } from "effection";
import fc from "fast-check";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { CacheRegistry, cached, cacheKey, MemoryStore, memoryCache, SerializationError } from "../index.js";

describe("a key", () => {
  const keyOf = (value) => cacheKey("M", { value });
  function reversed(value) {
    if (Array.isArray(value)) return value.map(reversed);
    if (typeof value !== "object" || value === null) return value;
    return Object.fromEntries(
      Object.entries(value)
        .reverse()
        .map(([name, item]) => [name, reversed(item)]),
    );
  }

  it("ignores the order of fields at any depth", () => {
    const same = (value) => {
      expect(keyOf(reversed(value))).toBe(keyOf(value));
      expect(keyOf(value)).toMatch(/^module:[\w-]{43}$/);
    };
    fc.assert(fc.property(fc.jsonValue(), same), { seed: 7 });
  });

  it("tells types, names, modules and versions apart", () => {
    const scalars = [1, "1", 1n, true, "true", null, "null", undefined, Number.NaN, "\ud800", "\ud801", new Date(1)];
    const nested = [[], {}, [[]], ["a,b"], ["a", "b"], ["b", "a"], new Set(), new Map(), JSON.parse('{"__proto__":1}')];
    const calls = [cacheKey("M", { a: 1 }), cacheKey("N", { a: 1 }), cacheKey("M", { a: 1 }, "1.0")];
    const keys = [...[...scalars, ...nested].map(keyOf), ...calls];
    expect(new Set(keys).size).toBe(keys.length);
  });

  it("refuses what has no content to compare", () => {
    const cycle = {};
    cycle.self = cycle;
    for (const value of [() => {}, /a/, cycle]) expect(() => keyOf(value)).toThrow(SerializationError);
  });
});

describe("memory", () => {
  it("drops the least recently used, by count or by weight", () => {
    for (const options of [{ maxSize: 2 }, { maxSize: 10, weigh: (text) => text.length }]) {
      const store = new MemoryStore(options);
      for (const key of "ab") store.set(key, "four");
      store.get("a");
      store.set("c", "four");
      expect([..."abc"].map((key) => store.contains(key))).toEqual([true, false, true]);
      expect(store.stats()).toMatchObject({ size: 2, evictions: 1, maxSize: options.maxSize });
    }
  });

  it("drops expired entries that are never read again", () => {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const store = new MemoryStore();
    for (let n = 0; n < 5000; n++) {
      store.set(`${n}`, n, 10);
      vi.advanceTimersByTime(1);
    }
    expect(store.entries.size).toBeLessThan(100);
    expect(store.stats()).toMatchObject({ size: 9, evictions: 4991 });
  });
});

describe("cached", () => {
  const turn = () => run(() => sleep(0));

  it("goes on, in its first caller's context, when that caller is halted", async () => {
    const [cache, who, afterwards] = [memoryCache(), createContext("who"), vi.fn()];
    let finish = () => {};
    const compute = vi.fn(function* () {
      yield* until(new Promise((resolve) => (finish = resolve)));
      return yield* who.expect();
    });
    const ask = (name) =>
      run(function* () {
        yield* who.set(name);
        afterwards(name, yield* cached(cache, "a", 1000, compute));
      });
    const [first, second] = [ask("first"), ask("second")];
    await turn();
    await first.halt();
    finish();
    await second;
    expect(afterwards.mock.calls).toEqual([["second", "first"]]);
    expect(compute).toHaveBeenCalledOnce();
  });

  it("is halted with its last caller, even if its clean-up waits, and stores nothing", async () => {
    const [cache, events] = [memoryCache(), []];
    function* hang() {
      try {
        yield* suspend();
      } finally {
        yield* sleep(0);
        events.push("halted");
      }
    }
    const caller = run(function* () {
      yield* cached(cache, "a", 1000, hang);
      events.push("ran on");
    });
    await turn();
    await caller.halt();
    expect(events).toEqual(["halted"]);
    expect(await cache.getOrCompute("a", 1000, () => 2)).toBe(2);
  });

  it("takes a back end that fails for a miss", async () => {
    const broken = { get: () => JSON.parse("{"), set: () => Promise.reject(new Error("down")) };
    expect(await run(() => cached(broken, "a", 1000, () => until(Promise.resolve(1))))).toBe(1);
  });
});

it("a registry's default is the chosen, else the first registered, else memory", async () => {
  const [caches, one, two] = [new CacheRegistry(), memoryCache(), memoryCache()];
  await caches.default.set("a", 1, 1000);
  expect(await caches.default.contains("a")).toBe(true);
  caches.register("one", one);
  caches.register("two", two);
  expect(caches.default).toBe(one);
  caches.setDefault("two");
  expect(caches.default).toBe(two);
  expect(() => caches.setDefault("three")).toThrow("memory, one, two");
  expect([caches.unregister("two"), caches.unregister("two"), caches.get("two")]).toEqual([true, false, undefined]);
  expect(caches.default).toBe(one);
  expect(await caches.allStats()).toMatchObject({ memory: { size: 1 }, one: { size: 0 } });
  await caches.clearAll();
  expect(await caches.get("memory").contains("a")).toBe(false);
});
