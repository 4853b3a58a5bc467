import { createScheduler } from "@earthcloud/resilience";
import { run, withResolvers } from "effection";
import { expect, test, vi } from "vitest";
import { createEngine } from "./engine.js";
import { fail, harness, same } from "./fixtures/harness.js";
import { InputError } from "./input-error.js";
import type { RunEvent } from "./types.js";

test("refuses a mistyped input before anything runs", async () => {
  const { start, calls } = harness({ M: same });
  const source = "in n: Int\nr = M(1)\nout r";
  await expect(start(source, { n: "1" })).rejects.toEqual(
    new InputError("Type mismatch for 'n': expected Int, got String"),
  );
  await expect(start(source, [] as any)).rejects.toThrow(InputError);
  expect(calls).toEqual([]);
});

test("keeps the programs compiled last", () => {
  const engine = createEngine({ compileCacheSize: 2 });
  const [first, , again] = [1, 2, 1, 3, 1, 2].map((n) => engine.compile(`r = ${n}\nout r`));
  expect(again).toBe(first);
  expect(engine.compileStats()).toMatchObject({ hits: 2, misses: 4, evictions: 2, size: 2, maxSize: 2 });
  expect(engine.compile(undefined as any).diagnostics).toMatchObject([{ severity: "error" }]);
});

test("a module replaces the built-in of its name, but not another of the user's", async () => {
  const trim = { ...createEngine().modules.find(({ name }) => name === "Trim")!, run: () => "mine" };
  expect((await harness({}, { modules: [trim] }).start('r = Trim(" a")\nout r')).outputs).toEqual({ r: "mine" });
  expect(() => createEngine({ modules: [trim, trim] })).toThrow("Two modules are named 'text.Trim'");
});

test("a module that changes its arguments changes nobody else's", async () => {
  const sum = createEngine().modules.find(({ name }) => name === "SumList")!;
  const { start } = harness({}, { modules: [{ ...sum, run: ({ numbers }: any) => numbers.pop() }] });
  const inputs = { xs: [1, 2] };
  const { outputs } = await start("in xs: List<Int>\nr = SumList(xs) + SumList(xs)\nout r out xs", inputs);
  expect([outputs, inputs]).toEqual([{ r: 4, xs: [1, 2] }, { xs: [1, 2] }]);
});

test("tells of each call once, whatever its attempts", async () => {
  const events: RunEvent[] = [];
  const options = { name: "demo", executionId: "e1", onEvent: (event: RunEvent) => events.push(event) };
  await harness({ M: same, Fail: fail }).start("r = Fail(M(1)) with retry: 1\nout r", {}, options);
  expect(events).toMatchObject([
    { type: "execution:start", dagName: "demo", executionId: "e1", timestamp: expect.any(Number) },
    { type: "module:start", moduleName: "M", moduleId: expect.stringMatching(/^\d+$/) },
    { type: "module:complete", moduleName: "M", durationMs: expect.any(Number) },
    { type: "module:start", moduleName: "Fail" },
    { type: "module:failed", error: "all 2 attempts failed: (1) no 1; (2) no 1" },
    { type: "execution:complete", succeeded: false },
  ]);
});

test("a listener that throws does not fail the run", async () => {
  const { start, logs } = harness({ M: same });
  expect((await start("r = M(1)\nout r", {}, { onEvent: () => fail(0) })).outputs).toEqual({ r: 1 });
  expect(logs[0]).toEqual({ level: "warn", message: "onEvent failed: no 0" });
});

test("a debugger holds calls back and hears of values", async () => {
  const { start, calls } = harness({ M: (n) => n + 1 });
  const [gate, values] = [withResolvers<void>(), [] as unknown[]];
  const task = start(
    "r = M(1)\nout r",
    {},
    { beforeCall: () => gate.operation, onValue: (_, value) => values.push(value) },
  );
  await vi.waitFor(() => expect(values).toEqual([1]));
  expect(calls).toEqual([]);
  gate.resolve();
  await task;
  expect(values.at(-1)).toBe(2);
});

test("a JSON stage takes no slot from the module that it calls", async () => {
  const { engine, compiled } = harness({ M: same }, { scheduler: createScheduler({ maxConcurrency: 1 }) });
  const pipeline = compiled(JSON.stringify({ name: "p", stages: [{ id: "s", component: "M", config: { n: 4 } }] }));
  const { outputs, stages } = await run(() => engine.run(pipeline));
  expect(Object.values(outputs)).toEqual([4]);
  expect(stages).toMatchObject([{ id: "s" }]);
});

test("the default log keeps users' text on one line", async () => {
  const written = vi.spyOn(console, "error").mockImplementation(() => {});
  const { start } = harness({ M: () => Promise.reject("a\n\u001b[2J") }, { log: undefined });
  await start("r = M(1) with on_error: log\nout r");
  expect(written).toHaveBeenCalledWith("%s", "[warn] M: a\\u000a\\u001b[2J");
  written.mockRestore();
});
