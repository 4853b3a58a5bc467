import type { Operation } from "effection";

export interface Cost {
  cpu: number;
  wall: number;
}

/** Microseconds for each of `count` items. */
export function* cost(count: number, work: () => Operation<unknown>): Operation<Cost> {
  const [cpu, began] = [process.cpuUsage(), performance.now()];
  yield* work();
  const { user, system } = process.cpuUsage(cpu);
  return { cpu: (user + system) / count, wall: ((performance.now() - began) * 1000) / count };
}

export function median(values: number[]): number {
  return Number(values.toSorted((a, b) => a - b)[values.length >> 1]?.toPrecision(3));
}
