import { useSqlite } from "@earthcloud/database/sqlite";
import { createScheduler } from "@earthcloud/resilience";
import { all, run, sleep, spawn } from "effection";
import { expect, test, vi } from "vitest";
import { never } from "../engine/fixtures/harness.js";
import { adding, refusal, useHost } from "./fixtures/hosts.js";

const story = (name, body) => test(name, () => run(body), 120_000);

function* open(bodies?, options?) {
  return yield* useHost(yield* useSqlite(":memory:"), bodies, options);
}

const leaky = {
  name: "Leaky",
  description: "",
  version: "1.0",
  tags: [],
  published: true,
  params: [{ name: "key", type: { kind: "string" } }],
  returns: { kind: "string" },
  run({ key }, { log }) {
    log({ level: "info", message: `Using ${key}`, data: { cause: new Error(key) } });
    if (key !== "fine") throw new Error(`${key} was refused`);
    return key;
  },
};

story("runs at once share one read, and write nothing", function* () {
  const host = yield* open();
  const given = { ref: "p", source: adding(1), inputs: { n: 1 } };
  yield* host.compile({ source: adding(1), name: "p" });
  yield* all([host.execute(given), host.run(given)]);
  const [read, write] = [vi.spyOn(host.database, "read"), vi.spyOn(host.database, "write")];
  yield* all([host.execute(given), host.execute(given), host.run(given)]);
  expect([read.mock.calls.length, write.mock.calls.length]).toEqual([1, 0]);
  expect(host.stats()).toMatchObject({ executions: { completed: 5 }, cache: { compile: { misses: 1 } } });
});

story("a full queue is QueueFull, before a run and within one", function* () {
  const host = yield* open({ Wait: never }, { scheduler: createScheduler({ maxConcurrency: 1, maxQueue: 1 }) });
  const calls = (count) => ({
    source: `in n: List<Int>\nm = map(n, (k) => Wait(k))\nout m`,
    inputs: { n: Array(count).fill(1) },
  });
  expect((yield* refusal(host.run(calls(3)))).status).toBe(429);
  yield* spawn(() => host.run(calls(2)));
  while (!host.engine.scheduler?.isFull()) yield* sleep(1);
  expect((yield* refusal(host.run(calls(1)))).code).toBe("QueueFull");
});

story("published modules are invoked, and namespaces are listed", function* () {
  const host = yield* open({}, { modules: [leaky, { ...leaky, name: "Hidden", namespace: "a.b", published: false }] });
  const invoke = (inputs, name = "Leaky") => host.invoke({ name, inputs });
  expect(yield* invoke({ key: "fine" })).toEqual({ success: true, outputs: { result: "fine" }, module: "Leaky" });
  for (const [inputs, status] of [
    [{}, 400],
    [{ key: 1 }, 400],
    [{ key: "x" }, 500],
  ]) {
    expect(yield* refusal(invoke(inputs))).toMatchObject({ status, body: { success: false, module: "Leaky" } });
  }
  expect((yield* refusal(invoke({}, "Hidden"))).message).toMatch(/not published/);
  expect((yield* refusal(invoke({}, "None"))).message).toMatch(/not found/);
  expect((yield* host.namespace({ ns: "a" })).functions).toEqual([
    { name: "Hidden", qualifiedName: "a.b.Hidden", params: ["key: CString"], returns: "CString" },
  ]);
  expect((yield* host.namespaces({})).namespaces).toContain("stdlib.math");
});

story("a JSON pipeline's secrets reach neither events nor logs", function* () {
  const heard: unknown[] = [];
  const host = yield* open({}, { modules: [leaky], secrets: { KEY: "hunter2" }, log: (record) => heard.push(record) });
  host.subscribe((event) => heard.push(event));
  const stages = [{ id: "x", component: "Leaky", config: { key: "{{secrets.KEY}}" } }];
  const { error } = yield* host.run({ source: JSON.stringify({ name: "p", version: "1.0.0", stages }) });
  expect(error).toBe("Stage 'x' failed: [secret] was refused");
  expect(heard).toContainEqual(expect.objectContaining({ type: "module:failed", moduleName: "Leaky" }));
  expect(heard).toContainEqual(expect.objectContaining({ message: "Using [secret]" }));
  expect(JSON.stringify(heard)).not.toContain("hunter2");
});

story("a large source of either format compiles in a thread, within its time", function* () {
  const padding = " ".repeat(20_000);
  const stages = [{ id: "x", component: "Same", config: { n: 3 } }];
  const json = JSON.stringify({ name: "p", version: "1.0.0", stages });
  const [host, hasty] = [yield* open(), yield* open(undefined, { compileTimeoutMs: 1 })];
  const results = yield* all(
    [adding(1), json].map((source) => host.run({ source: source + padding, inputs: { n: 1 } })),
  );
  expect(results.map(({ outputs }) => outputs)).toEqual([{ m: 2 }, { result: 3 }]);
  expect(results[1].structuralHash).toBe((yield* host.check({ source: json })).structuralHash);
  const late = yield* refusal(hasty.compile({ source: adding(1) + padding }));
  expect(late).toMatchObject({ status: 500, body: { success: false, error: "Compilation timed out after 1 ms" } });
});
