import { expect, test } from "vitest";
import { graphOf } from "../fixtures/programs.js";
import { drawGraph } from "./draw.js";
import { viewOf } from "./view.js";

const view = viewOf(
  graphOf(`in words: List<String>; in loud: Boolean; in spare: String
  echoes = map(words, (word) => Echo(word))
  first = Echo(list-first(echoes)) with fallback: spare
  answer = if (loud) "\${first}!" else first
  out answer`),
);

test("a view joins the nodes that people named, through the plumbing", () => {
  const names = new Map(view.nodes.map(({ id, kind, label }) => [id, `${kind} ${label}`]));
  expect(
    view.edges.map(({ source, target, kind }) => `${names.get(source)} -${kind}-> ${names.get(target)}`).sort(),
  ).toEqual([
    "call first = text.Echo -data-> value answer",
    "call text.Echo -data-> value echoes",
    "input loud -control-> value answer",
    "input spare -fallback-> call first = text.Echo",
    "input words -data-> call text.Echo",
    "input words -data-> value echoes",
    "value answer -data-> output answer",
    "value echoes -data-> call first = text.Echo",
  ]);
});

test("drawings keep labels as text", () => {
  const node = { id: "a b", kind: "call", label: 'say "hi"\\\n', typeSignature: "List<Int>" } as const;
  const odd = { nodes: [node], edges: [{ id: "e", source: "a b", target: "a b", kind: "data" } as const] };
  expect(drawGraph(odd, "dot")).toContain('n0 [label="say \\"hi\\"\\\\ \\nList<Int>", shape=box];\n  n0 -> n0;');
  expect(drawGraph(odd, "mermaid")).toBe('graph LR\n  n0["say #34;hi#34;#92; <br/>List#60;Int#62;"]\n  n0 --> n0');
  expect(JSON.parse(drawGraph(view, "json"))).toEqual(view);
});
