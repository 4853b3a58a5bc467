// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the pipeline language interpolates like this
import { expect, it } from "vitest";
import { openEditor } from "./fixtures/editor.js";

const DIAMOND = 'in text: String\na = Mark(text)\nb = Mark("slow")\nc = Mark("${a}${b}")\nout c';
const inputs = { text: "hi" };

it("makes one parallel batch of calls at each step", async () => {
  const { ask, calls } = await openEditor(DIAMOND);
  const { sessionId, totalBatches, initialState } = await ask("stepStart", { inputs });
  expect([totalBatches, initialState.currentBatch, initialState.batchNodes.length, calls]).toEqual([2, 0, 2, []]);
  const first = await ask("stepNext", { sessionId });
  expect(calls.toSorted()).toEqual(["hi", "slow"]);
  expect(first).toMatchObject({ isComplete: false, state: { currentBatch: 1, batchNodes: first.state.pendingNodes } });
  expect(first.state.completedNodes.map((node: any) => node.valuePreview)).toEqual(['"hi"', '"hi!"', '"slow!"']);
  expect(await ask("stepNext", { sessionId })).toMatchObject({
    isComplete: true,
    outputs: { c: "hi!slow!!" },
    state: { currentBatch: 2, totalBatches: 2, pendingNodes: [] },
  });
  expect(await ask("stepStop", { sessionId })).toEqual({ success: true });
  expect((await ask("stepNext", { sessionId })).success).toBe(false);
});

it.each([
  ["no calls", "n = 1 + 2\nout n", 1, []],
  ["a branch", 'a = Mark("a")\nn = if (a == "a!") Mark("yes") else Mark("no")\nout n', 2, ["a", "yes"]],
  ["a fallback", 'n = Mark("bad") with fallback: Mark("spare")\nout n', 2, ["bad", "spare"]],
  ["a lambda", 'n = map(["a", "b", "c"], (x) => Mark(x))\nout n', 1, ["a", "b", "c"]],
  [
    "JSON stages",
    '{"name":"j","stages":[{"id":"a","component":"logger","config":{"message":"a"}},{"id":"b","component":"logger","depends_on":["a"],"config":{"message":"b"}}]}',
    2,
    [],
  ],
])("steps through %s", async (_, source, steps, made) => {
  const { ask, calls } = await openEditor(source);
  const { sessionId } = await ask("stepStart");
  for (let step = 1; step <= steps; step++) {
    expect(await ask("stepNext", { sessionId })).toMatchObject({ success: true, isComplete: step === steps });
  }
  expect(calls).toEqual(made);
});

it("continues to the end, or to a failure", async () => {
  const { ask } = await openEditor(DIAMOND);
  const finish = async (inputs: object) =>
    ask("stepContinue", { sessionId: (await ask("stepStart", { inputs })).sessionId });
  expect(await finish(inputs)).toMatchObject({
    success: true,
    outputs: { c: "hi!slow!!" },
    state: { currentBatch: 2 },
  });
  expect(await finish({ text: "bad" })).toMatchObject({ success: false, isComplete: true, errors: [{ line: 2 }] });
  expect((await ask("stepStart", { inputs: { text: 1 } })).error).toMatch(/^Input error/);
});

it("limits sessions, and halts them on stop and on close", async () => {
  const { ask, calls, socket } = await openEditor('a = Hang("x")\nout a');
  const ids = [];
  for (let n = 0; n < 16; n++) ids.push((await ask("stepStart")).sessionId);
  expect((await ask("stepStart")).error).toContain("at most 16");
  const step = ask("stepNext", { sessionId: ids[0] });
  expect((await ask("stepNext", { sessionId: ids[0] })).error).toContain("has not ended");
  await ask("stepStop", { sessionId: ids[0] });
  expect([(await step).error, calls.splice(0)]).toEqual(["The session was stopped", ["hanging", "halted"]]);
  ask("stepContinue", { sessionId: (await ask("stepStart")).sessionId }).catch(() => {});
  await expect.poll(() => calls).toEqual(["hanging"]);
  socket.close();
  await expect.poll(() => calls).toEqual(["hanging", "halted"]);
});
