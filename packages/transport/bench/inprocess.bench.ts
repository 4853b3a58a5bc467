// What a call through the in-process transport costs, beside one bare Effection task, and what it leaves on the heap.
import { agent, invoke, operation } from "@earthcloud/agent";
import { inprocessTransport, installRemoteAgent } from "@earthcloud/transport";
import { type Operation, run, until, useScope } from "effection";
import { costOf, median, scaled } from "../../../scripts/bench/measure.js";
import { reportFlatHeap } from "../../../scripts/bench/memory.js";
import { report } from "../../../scripts/bench/report.js";

const Echo = agent("echo", { say: operation<number, number>(), wait: operation<number, number>() });
const ROUNDS = 5;
const CALLS = scaled(2000);

function* repeat(times: number, step: () => Operation<unknown>): Operation<void> {
  for (let done = 0; done < times; done++) yield* step();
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
    for (const { step, samples } of cases) samples.push((yield* costOf(repeat(CALLS, step), CALLS)).cpu);
  }
  const theirs = median(cases[0]?.samples ?? []);
  for (const { name, samples } of cases.slice(1)) {
    report({ what: `In process, ${name}`, unit: "µs", ours: median(samples), peer: "a bare Effection task", theirs });
  }
  yield* reportFlatHeap("calls in process", scaled(1_000_000, 10), (calls) => repeat(calls / 2, both));
});
