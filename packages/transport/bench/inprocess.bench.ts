// What a call through the in-process transport costs, beside one bare Effection task, and what it leaves on the heap.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { agent, invoke, operation } from "@earthcloud/agent";
import { type Operation, run, until, useScope } from "effection";
import { inprocessTransport, installRemoteAgent } from "../src/index.js";

setFlagsFromString("--expose-gc");
const collect: () => void = runInNewContext("gc");

const Echo = agent("echo", { say: operation<number, number>(), wait: operation<number, number>() });
const ROUNDS = 5;
const CALLS = 2000;
const HEAP_CALLS = 1_000_000;

function* repeat(times: number, step: () => Operation<unknown>): Operation<void> {
  for (let done = 0; done < times; done++) yield* step();
}

function* microseconds(step: () => Operation<unknown>): Operation<number> {
  const before = process.cpuUsage();
  yield* repeat(CALLS, step);
  const { user, system } = process.cpuUsage(before);
  return (user + system) / CALLS;
}

function heap(): number {
  collect();
  return process.memoryUsage().heapUsed;
}

await run(function* () {
  const handlers = {
    *say(value: number): Operation<number> {
      return value;
    },
    wait: (value: number): Operation<number> => until(Promise.resolve(value)),
  };
  yield* installRemoteAgent(Echo, inprocessTransport(Echo, handlers));
  const scope = yield* useScope();
  const call = (): Operation<number> => invoke(Echo.say(1));
  const wait = (): Operation<number> => invoke(Echo.wait(1));
  function* both(): Operation<void> {
    yield* call();
    yield* wait();
  }
  const cases = [
    { name: "a bare Effection task", step: () => scope.run(function* () {}) },
    { name: "a call that only computes", step: call },
    { name: "a call that waits", step: wait },
    { name: "a task with two of each", step: () => scope.run(() => repeat(2, both)) },
  ].map((each) => ({ ...each, samples: [] as number[] }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { step, samples } of cases) samples.push(yield* microseconds(step));
  }
  let peer: number | undefined;
  for (const { name, samples } of cases) {
    const median = samples.sort((a, b) => a - b)[ROUNDS >> 1] ?? Number.NaN;
    peer ??= median;
    console.log(`${name}: ${median.toFixed(0)} µs of CPU, ${(median / peer).toFixed(2)} of a bare task`);
  }
  const heaps = [heap()];
  for (let quarter = 0; quarter < 4; quarter++) {
    yield* repeat(HEAP_CALLS / 8, both);
    heaps.push(heap());
  }
  const megabytes = heaps.map((bytes) => (bytes / 1e6).toFixed(2)).join(", ");
  console.log(`heap at each quarter of ${HEAP_CALLS} calls in one scope: ${megabytes} MB`);
});
