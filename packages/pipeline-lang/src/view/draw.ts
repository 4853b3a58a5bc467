import type { GraphView } from "./view.js";

const DOT_SHAPES = {
  input: "shape=ellipse",
  call: "shape=box",
  value: "shape=box, style=rounded",
  output: "shape=ellipse, peripheries=2",
};
const MERMAID_SHAPES = { input: ["([", "])"], call: ["[", "]"], value: ["(", ")"], output: ["[[", "]]"] };

/**
 * A view as Graphviz DOT, as a Mermaid flowchart, or as JSON.
 *
 * @example
 * writeFileSync("pipeline.dot", drawGraph(viewOf(graph), "dot"));
 */
export function drawGraph(view: GraphView, format: "dot" | "mermaid" | "json"): string {
  if (format === "json") return JSON.stringify(view, null, 2);
  const ids = new Map(view.nodes.map(({ id }, index) => [id, `n${index}`]));
  return (format === "dot" ? dot : mermaid)(view, ids).join("\n");
}

function dot({ nodes, edges }: GraphView, ids: Map<string, string>): string[] {
  const quoted = (...lines: string[]): string =>
    `"${lines.map((line) => plain(line).replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
  return [
    "digraph pipeline {",
    "  rankdir=LR;",
    ...nodes.map(
      (node) =>
        `  ${ids.get(node.id)} [label=${quoted(node.label, short(node.typeSignature))}, ${DOT_SHAPES[node.kind]}];`,
    ),
    ...edges.map(({ source, target, label, kind }) => {
      const looks = [...(label ? [`label=${quoted(label)}`] : []), ...(kind === "data" ? [] : ["style=dashed"])];
      return `  ${ids.get(source)} -> ${ids.get(target)}${looks.length > 0 ? ` [${looks.join(", ")}]` : ""};`;
    }),
    "}",
  ];
}

function mermaid({ nodes, edges }: GraphView, ids: Map<string, string>): string[] {
  const entities = (text: string): string => plain(text).replace(/["#&<>`%\\]/g, (char) => `#${char.charCodeAt(0)};`);
  return [
    "graph LR",
    ...nodes.map(({ id, kind, label, typeSignature }) => {
      const [open, close] = MERMAID_SHAPES[kind];
      return `  ${ids.get(id)}${open}"${entities(label)}<br/>${entities(short(typeSignature))}"${close}`;
    }),
    ...edges.map(({ source, target, label, kind }) => {
      const arrow = (kind === "data" ? "-->" : "-.->") + (label ? `|"${entities(label)}"|` : "");
      return `  ${ids.get(source)} ${arrow} ${ids.get(target)}`;
    }),
  ];
}

const plain = (text: string): string => text.replace(/\p{Cc}/gu, " ");

const short = (type: string): string => (type.length > 48 ? `${type.slice(0, 47)}…` : type);
