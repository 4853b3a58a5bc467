// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the pipeline language interpolates like this
import { expect, it } from "vitest";
import { CancellationTokenSource } from "vscode-languageserver-protocol";
import { openEditor, uri } from "./fixtures/editor.js";

const DIAMOND = 'in text: String\na = Mark(text)\nb = Mark("slow")\nc = Mark("${a}${b}")\nout c';
const HANGING = 'a = Hang("x")\nout a';
const inputs = { text: "hi" };

it("executes, and shows that run on the graph", async () => {
  const { ask } = await openEditor(DIAMOND);
  const result = await ask("executePipeline", { inputs });
  expect(result).toMatchObject({ success: true, outputs: { c: "hi!slow!!" }, executionTimeMs: expect.any(Number) });
  const { dag } = await ask("getDagVisualization", { executionId: result.executionId });
  expect(dag.nodes.at(-1).executionState).toEqual({ status: "completed", valuePreview: '"hi!slow!!"' });
  expect((await ask("getCacheStats")).stats).toEqual({ hits: 1, misses: 1, hitRate: 0.5, evictions: 0, entries: 1 });
});

it.each([
  ["in n: Int\nm = = 1\nout n", {}, { category: "syntax", line: 2, column: 5 }],
  ['m = Marc("a")\nout m', {}, { category: "reference", line: 1, column: 5, suggestion: "Did you mean 'Mark'?" }],
  ["m = Mark(1)\nout m", {}, { category: "type", line: 1, column: 10 }],
  [`\n${DIAMOND}`, { text: 1 }, { category: "type", line: 2, message: expect.stringMatching(/^Input error/) }],
  [DIAMOND, { text: "bad" }, { category: "runtime", line: 2, message: expect.stringContaining("it broke") }],
  [DIAMOND, {}, { category: "runtime", line: 1, message: "Missing inputs: text" }],
])("says what failed and where: %j %j", async (source, inputs, fault) => {
  const result = await (await openEditor(source)).ask("executePipeline", { inputs });
  expect(result).toMatchObject({ success: false, error: expect.any(String), errors: [fault] });
});

it("refuses to run without permission, but still reads", async () => {
  const { ask, calls } = await openEditor(DIAMOND, { mayRun: false });
  for (const method of ["executePipeline", "stepStart", "stepNext", "stepContinue", "stepStop"]) {
    expect(await ask(method, { inputs, sessionId: "s" })).toEqual({
      success: false,
      error: expect.stringMatching(/^Forbidden/),
    });
  }
  for (const method of ["getInputSchema", "getDagVisualization", "getDagStructure", "getCacheStats"]) {
    expect((await ask(method)).success).toBe(true);
  }
  expect(calls).toEqual([]);
});

it("describes the inputs", async () => {
  const { ask } = await openEditor(
    '@example("hi")\nin text: String\n\nin rows: List<{ n: Optional<Int> }>\nout text\nout rows',
  );
  const n = { name: "n", type: { kind: "optional", innerType: { kind: "primitive", name: "Int" } } };
  expect((await ask("getInputSchema")).inputs).toEqual([
    { name: "text", type: { kind: "primitive", name: "String" }, line: 2, example: "hi" },
    { name: "rows", type: { kind: "list", elementType: { kind: "record", fields: [n] } }, line: 4 },
  ]);
});

it.each([
  [undefined, "y"],
  ["LR", "x"],
])("lays out %s so that edges run along %s and no boxes overlap", async (direction, axis) => {
  const { nodes, edges, metadata } = (await (await openEditor(DIAMOND)).ask("getDagVisualization", { direction })).dag;
  const at = Object.fromEntries(nodes.map(({ id, position }: any) => [id, position]));
  expect(edges).toHaveLength(4);
  for (const { source, target } of edges) expect(at[target][axis]).toBeGreaterThan(at[source][axis]);
  const { width, height } = metadata.nodeSize;
  for (const { position: p } of nodes) {
    expect(
      nodes.filter(({ position: q }: any) => Math.abs(p.x - q.x) < width && Math.abs(p.y - q.y) < height),
    ).toHaveLength(1);
  }
});

it("gives the graph as modules and data", async () => {
  const { dag } = await (await openEditor('in text: String\na = Mark(text)\nb = "${a}?"\nout b')).ask(
    "getDagStructure",
  );
  const named = (edges: string[][]) =>
    edges.map((edge) => edge.map((id) => (dag.modules[id] ?? dag.data[id]).name).join(">"));
  expect([dag.inEdges, dag.outEdges, dag.dataEdges].map(named)).toEqual([["text>Mark"], ["Mark>a"], ["a>b"]]);
});

it("halts a run that is cancelled, and those of an editor that leaves", async () => {
  const { client, socket, ask, calls } = await openEditor(HANGING);
  const source = new CancellationTokenSource();
  const cancelled = client.sendRequest("constellation/executePipeline", { uri }, source.token);
  await expect.poll(() => calls).toEqual(["hanging"]);
  source.cancel();
  await expect(cancelled).rejects.toMatchObject({ code: -32800 });
  expect(calls.splice(0)).toEqual(["hanging", "halted"]);
  for (let n = 0; n < 16; n++) ask("executePipeline").catch(() => {});
  expect((await ask("executePipeline")).error).toContain("at most 16");
  socket.close();
  await expect.poll(() => calls.filter((call) => call === "halted")).toHaveLength(16);
});
