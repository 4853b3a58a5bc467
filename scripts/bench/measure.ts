// How benchmarks time work and weigh the heap.
import type { Operation } from "effection";

/** Microseconds of this process's processor time, which other programs do not lengthen, and by the clock. */
export interface Cost {
  cpu: number;
  wall: number;
}

const SCALE = Number(process.env.BENCH_SCALE ?? 1);

/** A count of calls, rounds or events, times the command's `--scale`. */
export const scaled = (count: number, least = 1): number => Math.max(least, Math.round(count * SCALE));

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Starts timing. The function that it gives tells the cost so far, divided among `count` things. */
export function stopwatch(): (count?: number) => Cost {
  const [cpu, began] = [process.cpuUsage(), performance.now()];
  return (count = 1) => {
    const { user, system } = process.cpuUsage(cpu);
    return { cpu: (user + system) / count, wall: ((performance.now() - began) * 1000) / count };
  };
}

/** The cost of each of the `count` things that an operation does. */
export function* costOf(operation: Operation<unknown>, count = 1): Operation<Cost> {
  const elapsed = stopwatch();
  yield* operation;
  return elapsed(count);
}

/** Microseconds of processor time that a function takes, until its promise settles if it gives one. */
export async function cpuOnce(work: () => unknown): Promise<number> {
  const elapsed = stopwatch();
  await work();
  return elapsed().cpu;
}

/** As `cpuOnce`, but the median of some rounds, after one to warm up. */
export async function cpuMedian(work: () => unknown, rounds = 5): Promise<number> {
  await work();
  const times: number[] = [];
  for (let round = 0; round < scaled(rounds); round++) times.push(await cpuOnce(work));
  return median(times);
}

/** Megabytes on the heap after a full collection. */
export function heapMb(): number {
  if (!globalThis.gc) throw new Error("Weighing the heap needs --expose-gc, which `npm run bench` passes");
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** The most memory that this process has held, in megabytes. */
export const peakMb = (): number => process.resourceUsage().maxRSS / 1024;
