import type { GraphView } from "@earthcloud/pipeline-lang";

type ViewNode = GraphView["nodes"][number];

/** For each node, the ids at the other end of the edges whose `end` it is. */
export function neighbours({ nodes, edges }: GraphView, end: "source" | "target"): Map<string, string[]> {
  const found = new Map(nodes.map(({ id }): [string, string[]] => [id, []]));
  for (const edge of edges) found.get(edge[end])?.push(end === "source" ? edge.target : edge.source);
  return found;
}

/** For each node, the weight of the heaviest path that ends with it. */
export function depthsOf(view: GraphView, weightOf: (node: ViewNode) => number): Map<string, number> {
  const [before, after] = [neighbours(view, "target"), neighbours(view, "source")];
  const weights = new Map(view.nodes.map((node) => [node.id, weightOf(node)]));
  const unknown = new Map([...before].map(([id, sources]) => [id, sources.length]));
  const ready = [...unknown.keys()].filter((id) => unknown.get(id) === 0);
  const depths = new Map<string, number>();
  for (const id of ready) {
    const deepest = (before.get(id) ?? []).reduce((most, source) => Math.max(most, depths.get(source) ?? 0), 0);
    depths.set(id, deepest + (weights.get(id) ?? 0));
    for (const target of after.get(id) ?? []) {
      unknown.set(target, (unknown.get(target) ?? 0) - 1);
      if (unknown.get(target) === 0) ready.push(target);
    }
  }
  return depths;
}
