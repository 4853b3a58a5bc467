import { expect, test } from "vitest";
import { fail, harness, same } from "../engine/fixtures/harness.js";
import { InputError, ResumeInProgressError } from "../engine/input-error.js";

const SOURCE = `
  in a: Int in b: Int in c: Int in note: Optional<Int>
  first = M(a)
  second = M(first + b)
  third = M(second + c + (note ?? 0))
  out first out third`;

test("runs what is ready, and goes on in another engine without repeating a call", async () => {
  const [one, two] = [harness({ M: same }), harness({ M: same })];
  const first = await one.start(SOURCE, { a: 1, undeclared: true });
  expect(first).toMatchObject({ success: true, status: "suspended", outputs: { first: 1 }, pendingOutputs: ["third"] });
  expect(first.missingInputs).toEqual({ b: "CInt", c: "CInt" });
  const second = await two.resume(SOURCE, first, { additionalInputs: { a: 1, b: 10 } });
  expect(second).toMatchObject({ status: "suspended", resumptionCount: 1, missingInputs: { c: "CInt" } });
  expect(await two.resume(SOURCE, second, { additionalInputs: { c: 100, note: 1000 } })).toEqual({
    success: true,
    status: "completed",
    executionId: first.executionId,
    outputs: { first: 1, third: 1111 },
    resumptionCount: 2,
  });
  expect([one.calls, two.calls]).toEqual([["M(1)"], ["M(11)", "M(1111)"]]);
});

test("an input that only an untaken arm reads does not suspend", async () => {
  const source = "in ask: Boolean in n: Int\nr = if (ask) n else 0\nout r";
  expect((await harness({}).start(source, { ask: false })).status).toBe("completed");
  expect((await harness({}).start(source, { ask: true })).status).toBe("suspended");
});

test("does not repeat calls in lambdas, and runs those behind blocked items", async () => {
  const { start, resume, calls } = harness({ M: async (n) => n });
  const source =
    "in k: Int\nr = list-sum(map(Range(0, 99), (a) => list-sum(map([0, 1], (b) => M(2 * a + b) + k))))\nout r";
  const suspended = await start(source);
  expect(new Set(calls).size).toBe(200);
  expect((await resume(source, suspended, { additionalInputs: { k: 1 } })).outputs).toEqual({ r: 20_100 });
  expect(calls).toHaveLength(200);
});

test("does not repeat failed calls, nor log them again", async () => {
  const { start, resume, calls, logs } = harness({ Fail: fail, M: same });
  const source = `in k: Int
    a = Fail(1) with on_error: log
    b = Fail(2) with fallback: M(7)
    c = Fail(3) with fallback: k
    d = Fail(4) with on_error: wrap
    out a out b out c out d`;
  const suspended = await start(source);
  expect(suspended.pendingOutputs).toEqual(["c"]);
  const { outputs } = await resume(source, suspended, { additionalInputs: { k: 5 } });
  expect(outputs).toEqual({ a: 0, b: 7, c: 5, d: { error: "no 4", module: "Fail" } });
  expect([calls.length, logs.length]).toEqual([5, 1]);
});

test("a resolved node replaces its computation, with the values that only lead to it", async () => {
  const { start, resume, calls } = harness({ M: same });
  const result = await resume(SOURCE, await start(SOURCE, { a: 1 }), { resolvedNodes: { third: 9 } });
  expect(result).toMatchObject({ status: "completed", outputs: { first: 1, third: 9 } });
  expect(calls).toEqual(["M(1)"]);
});

test("keeps every kind of value, under any name", async () => {
  const { start, resume } = harness({});
  const source = "in __proto__: Map<Int, String | { a: Optional<Float> }> in toString: Int\nout __proto__ out toString";
  const given = '{"__proto__":[[1,"x"],[2,{"a":null}]]';
  const done = await resume(source, await start(source, JSON.parse(`${given}}`)), {
    additionalInputs: { toString: 1 },
  });
  expect(JSON.stringify(done.outputs)).toBe(`${given},"toString":1}`);
});

test("a program whose lines were moved is refused, or gets each call's own result", async () => {
  const { start, resume } = harness({ M: same });
  const suspended = await start("in k: Int\na = M(1)\nb = M(2)\nout a out b out k");
  const moved = "in k: Int\nb = M(2)\na = M(1)\nout a out b out k";
  const ending = await resume(moved, suspended, { additionalInputs: { k: 3 } }).then(
    ({ outputs }) => JSON.stringify(outputs),
    ({ message }) => message,
  );
  expect(ending).toMatch(/^The pipeline has changed|^\{"a":1,"b":2,"k":3\}$/);
});

test.each<[any, string]>([
  [{ additionalInputs: { notes: 1 } }, "Unknown input 'notes'. Did you mean 'note'?"],
  [{ additionalInputs: { b: "1" } }, "Type mismatch for 'b': expected Int, got String"],
  [{ additionalInputs: { a: 2 } }, "Input 'a' was already given, with a different value"],
  [{ additionalInputs: [1] }, "additionalInputs must be an object"],
  [{ resolvedNodes: { nothing: 1 } }, "Unknown node 'nothing'"],
  [{ resolvedNodes: { second: true } }, "Type mismatch for 'second'"],
  [{ resolvedNodes: { first: 1 } }, "Node 'first' is already computed"],
])("refuses %j", async (input, message) => {
  const { start, resume, calls } = harness({ M: same });
  const error = await resume(SOURCE, await start(SOURCE, { a: 1 }), input).catch((error) => error);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain(message);
  expect(calls).toHaveLength(1);
});

test.each<[object, string]>([
  [{ version: 2 }, "has version 2"],
  [{ calls: null }, "corrupt: 'calls'"],
  [{ calls: { 9999: 1 } }, "corrupt: 'calls.9999'"],
  [{ inputs: { a: "1" } }, "corrupt: 'inputs.a'"],
  [{ resumptionCount: -1 }, "corrupt: 'resumptionCount'"],
])("refuses a suspension with %j", async (damage, message) => {
  const { start, resume } = harness({ M: same });
  const { suspension } = await start(SOURCE, { a: 1 });
  await expect(resume(SOURCE, { suspension: { ...suspension!, ...damage } }, {})).rejects.toThrow(message);
});

test("refuses a changed pipeline, but not new comments", async () => {
  const { start, resume } = harness({ M: same });
  const suspended = await start(SOURCE, { a: 1 });
  await expect(resume(SOURCE.replace("?? 0", "?? 1"), suspended, {})).rejects.toThrow("The pipeline has changed");
  expect((await resume(`# note\n${SOURCE}`, suspended, {})).status).toBe("suspended");
});

test("refuses an Optional input that a finished call took as None", async () => {
  const { start, resume } = harness({ M: same });
  const source = "in o: Optional<Int> in k: Int\nr = map([o ?? 0], (n) => M(n))\nout r out k";
  await expect(resume(source, await start(source), { additionalInputs: { o: 1 } })).rejects.toThrow("taken it as None");
});

test("refuses a second resume while one is in flight", async () => {
  const { start, resume } = harness({ M: (n) => (n === 11 ? new Promise(() => {}) : n) });
  const suspended = await start(SOURCE, { a: 1 });
  const first = resume(SOURCE, suspended, { additionalInputs: { b: 10 } });
  for (const _ of [1, 2]) await expect(resume(SOURCE, suspended, {})).rejects.toThrow(ResumeInProgressError);
  await first.halt();
  expect((await resume(SOURCE, suspended, {})).status).toBe("suspended");
});

test("a JSON pipeline's schema checks the inputs of a resume too", async () => {
  const { start, resume } = harness({ M: same });
  const input = { properties: { n: { type: "integer", minimum: 1 } }, required: ["n"] };
  const source = JSON.stringify({
    name: "p",
    input,
    stages: [{ id: "s", component: "M", config: { n: "{{input.n}}" } }],
  });
  const suspended = await start(source);
  await expect(resume(source, suspended, { additionalInputs: { n: 0 } })).rejects.toThrow(InputError);
  expect(Object.values((await resume(source, suspended, { additionalInputs: { n: 2 } })).outputs)).toEqual([2]);
});
