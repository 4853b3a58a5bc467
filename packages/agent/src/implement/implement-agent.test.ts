import { run } from "effection";
import { expect, test } from "vitest";
import { agent, implementAgent, operation, reportProgress } from "../index.js";

const Counter = agent("counter", { next: operation<void, number>() });

class Handlers {
  count = 0;
  *next() {
    yield* reportProgress("nobody listens");
    return ++this.count;
  }
  *hidden() {}
}

test("handlers may be a class's methods, and only the declared ones can be called", async () => {
  const counter = implementAgent(Counter, new Handlers());
  expect(await run(() => counter.call("next", undefined))).toBe(1);
  for (const name of ["hidden", "toString"]) {
    await expect(run(() => counter.call(name as any, undefined))).rejects.toThrow(`no operation '${name}'`);
  }
});

test("a missing handler throws at once, and an async one says what to do", async () => {
  expect(() => implementAgent(Counter, {} as any)).toThrow("no handler for 'next'");
  expect(() => implementAgent(agent("a", { valueOf: operation() }), {} as any)).toThrow("no handler for 'valueOf'");
  const counter = implementAgent(Counter, { next: async () => 1 } as any);
  await expect(run(() => counter.call("next", undefined))).rejects.toThrow("generator function");
});
