// What a waiter costs as the line grows, and what a look-up in memory costs beside lru-cache alone.
import { createConcurrency, createScheduler, createThrottle, MemoryStore } from "@earthcloud/resilience";
import { action, type Operation, run } from "effection";
import { LRUCache } from "lru-cache";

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

/** Microseconds of processor time for each of `count` things, at best. */
async function cost(count: number, work: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round < 3; round++) {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / count);
  }
  return Math.min(...times);
}

for (const [name, create] of Object.entries(limiters)) {
  const crowd = (count: number): Promise<number> =>
    cost(count, () => {
      const limiter = create();
      return Promise.all(Array.from({ length: count }, (_, n) => run(() => limiter(n, brief))));
    });
  const [many, few] = [await crowd(10_000), await crowd(1000)];
  console.log(`${name}: ${few.toFixed(0)} µs a call with 1,000 at once, ${many.toFixed(0)} µs with 10,000`);
}

const keys = Array.from({ length: 300_000 }, (_, n) => `sentence ${(n * n) % 20_011}`);
const lookUps = (cache: { get(key: string): unknown; set(key: string, value: string): unknown }): Promise<number> =>
  cost(keys.length, () => {
    for (const key of keys) if (!cache.get(key)) cache.set(key, key);
  });
const peer = await lookUps(new LRUCache<string, string>({ maxSize: 8000, sizeCalculation: () => 1 }));
const ours = await lookUps(new MemoryStore<string>({ maxSize: 8000 }));
console.log(`MemoryStore: ${ours.toFixed(2)} µs a look-up, ${(ours / peer).toFixed(1)} times lru-cache alone`);
