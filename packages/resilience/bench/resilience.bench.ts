// What a waiter costs as the line grows, and what a look-up in memory costs beside lru-cache alone.
import { createConcurrency, createScheduler, createThrottle, MemoryStore } from "@earthcloud/resilience";
import { action, type Operation, run } from "effection";
import { LRUCache } from "lru-cache";
import { cpuMedian, scaled } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";

type Limiter = (n: number, operation: () => Operation<void>) => Operation<void>;

const brief = (): Operation<void> =>
  action((resolve) => {
    queueMicrotask(resolve);
    return () => {};
  });

const limiters: Record<string, () => Limiter> = {
  "no limiter": () => (_, operation) => operation(),
  concurrency() {
    const limited = createConcurrency();
    return (_, operation) => limited(4, operation);
  },
  throttle() {
    const throttled = createThrottle();
    return (_, operation) => throttled({ count: 100, per: 0.01 }, operation);
  },
  scheduler() {
    const scheduler = createScheduler({ maxConcurrency: 4 });
    return (n, operation) => scheduler.run(n % 101, operation);
  },
};

/** Microseconds of processor time for each of `count` things. */
const cost = async (count: number, work: () => unknown): Promise<number> => (await cpuMedian(work, 3)) / count;

const [MANY, FEW] = [scaled(10_000, 10), scaled(1000)];
for (const [name, create] of Object.entries(limiters)) {
  const crowd = (count: number): Promise<number> =>
    cost(count, () => {
      const limiter = create();
      return Promise.all(Array.from({ length: count }, (_, n) => run(() => limiter(n, brief))));
    });
  const [ours, theirs] = [await crowd(MANY), await crowd(FEW)];
  report({ what: `A call among ${MANY} at once, ${name}`, unit: "µs", ours, peer: `among ${FEW}`, theirs });
}

const keys = Array.from({ length: scaled(300_000) }, (_, n) => `sentence ${(n * n) % 20_011}`);
const lookUps = (cache: { get(key: string): unknown; set(key: string, value: string): unknown }): Promise<number> =>
  cost(keys.length, () => {
    for (const key of keys) if (!cache.get(key)) cache.set(key, key);
  });
const theirs = await lookUps(new LRUCache<string, string>({ maxSize: 8000, sizeCalculation: () => 1 }));
const ours = await lookUps(new MemoryStore<string>({ maxSize: 8000 }));
report({ what: "A look-up in MemoryStore", unit: "µs", ours, peer: "lru-cache alone", theirs });
