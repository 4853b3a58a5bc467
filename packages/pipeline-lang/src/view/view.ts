import type { Graph, Node } from "../graph/graph.js";
import { briefType } from "../types/print.js";

/** A pipeline as people think of it. */
export interface GraphView {
  /** The id of an input, a call or a value is the index of its node, and that of an output is `out:NAME`. */
  nodes: { id: string; kind: "input" | "call" | "value" | "output"; label: string; typeSignature: string }[];
  /** A `control` edge decides whether its target, or a part of it, runs. A `fallback` edge is used after a failure. */
  edges: { id: string; source: string; target: string; label?: string; kind: "data" | "control" | "fallback" }[];
}

type EdgeKind = GraphView["edges"][number]["kind"];

/** A type in a view is cut short after about this many characters. */
const TYPE_ROOM = 2000;

/**
 * The inputs, calls, named values and outputs of a graph, and what flows between them. Its plumbing is hidden.
 *
 * @example
 * viewOf(graph).nodes.map(({ label }) => label); // ["text", "loud = Uppercase", "loud"]
 */
export function viewOf(graph: Graph): GraphView {
  const view: GraphView = { nodes: [], edges: [] };
  const names = new Map(graph.values.map(({ name, node }) => [node, name]));
  const isShown = (index: number): boolean =>
    names.has(index) || graph.nodes[index]?.kind === "input" || graph.nodes[index]?.kind === "call";
  const lists = new Map(graph.nodes.flatMap((node) => (node.kind === "each" ? [[node.item, node.args] as const] : [])));

  /** Draws edges to a target from the nearest nodes that are shown, through those that are not. */
  function connect(target: string, pending: [number, EdgeKind][]): void {
    const seen = new Set<string>();
    for (const [index, kind] of pending) {
      const node = graph.nodes[index];
      const id = `${index}>${target}:${kind}`;
      if (!node || seen.has(id)) continue;
      seen.add(id);
      if (isShown(index)) {
        const label = { data: undefined, control: "condition", fallback: "fallback" }[kind];
        view.edges.push({ id, source: String(index), target, ...(label && { label }), kind });
      } else {
        for (const list of lists.get(index) ?? []) pending.push([list, kind]);
        for (const [source, own] of sourcesOf(node)) pending.push([source, kind === "data" ? own : kind]);
      }
    }
  }

  for (const [index, node] of graph.nodes.entries()) {
    if (!isShown(index)) continue;
    const kind = node.kind === "input" || node.kind === "call" ? node.kind : "value";
    const label = labelOf(node, names.get(index));
    view.nodes.push({ id: String(index), kind, label, typeSignature: briefType(node.type, TYPE_ROOM) });
    connect(String(index), sourcesOf(node));
  }
  for (const { name, node } of graph.outputs) {
    const typeSignature = briefType(graph.nodes[node]?.type ?? { kind: "any" }, TYPE_ROOM);
    view.nodes.push({ id: `out:${name}`, kind: "output", label: name, typeSignature });
    connect(`out:${name}`, [[node, "data"]]);
  }
  return view;
}

function labelOf(node: Node, name = ""): string {
  if (node.kind === "input") return node.name;
  if (node.kind !== "call") return name;
  return name && name !== node.module ? `${name} = ${node.module}` : node.module;
}

function sourcesOf(node: Node): [number, EdgeKind][] {
  const sources = node.args.map((arg, place): [number, EdgeKind] => [
    arg,
    node.kind === "select" && place === 0 ? "control" : "data",
  ]);
  if (node.kind === "each") sources.push([node.body, "data"]);
  if (node.kind === "call" && node.options.fallback !== undefined) sources.push([node.options.fallback, "fallback"]);
  return sources;
}
