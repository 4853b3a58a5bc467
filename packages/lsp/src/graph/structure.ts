import { type Graph, viewOf } from "@earthcloud/pipeline-lang";
import { neighbours } from "./depths.js";

/**
 * The graph as modules and data. A call `N` is the module `call:N`, whose result is the data `N`. `inEdges` lead from
 * data to modules, `outEdges` from modules to data, and `dataEdges` from data to what is computed from it with no call.
 */
export function structureOf(graph: Graph): object {
  const view = viewOf(graph);
  const sources = neighbours(view, "target");
  const names = new Map(graph.values.map(({ name, node }) => [String(node), name]));
  const modules: Record<string, { name: string }> = {};
  const data: Record<string, { name: string; cType: string }> = {};
  const inEdges: string[][] = [];
  const outEdges: string[][] = [];
  const dataEdges: string[][] = [];
  for (const { id, kind, label, typeSignature } of view.nodes) {
    if (kind === "output") continue;
    const node = graph.nodes[Number(id)];
    const from = new Set(sources.get(id));
    data[id] = { name: names.get(id) ?? label, cType: typeSignature };
    if (node?.kind === "call") {
      modules[`call:${id}`] = { name: node.module };
      for (const source of from) inEdges.push([source, `call:${id}`]);
      outEdges.push([`call:${id}`, id]);
    } else for (const source of from) dataEdges.push([source, id]);
  }
  return { modules, data, inEdges, outEdges, dataEdges, declaredOutputs: graph.outputs.map(({ name }) => name) };
}
