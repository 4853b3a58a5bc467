import fc from "fast-check";
import { expect, test } from "vitest";
import { layOut, NODE, pathOf } from "./layout.js";

const graphOf = (picks: number[][]) => ({
  nodes: picks.map((_, at) => ({ id: `${at}`, kind: "call" as const, label: "", typeSignature: "" })),
  edges: picks.flatMap((sources, at) =>
    (at === 0 ? [] : [...new Set(sources.map((pick) => pick % at))]).map((source) => ({
      id: `${source}>${at}`,
      source: `${source}`,
      target: `${at}`,
      kind: "data" as const,
    })),
  ),
});

test.each([
  [1, 15, 30],
  [300, 400, 2],
])("with %i to %i nodes, none overlaps or sticks out, and edges go rightwards", (minLength, maxLength, numRuns) => {
  const graphs = fc.array(fc.array(fc.nat(), { maxLength: 3 }), { minLength, maxLength }).map(graphOf);
  fc.assert(
    fc.property(graphs, (graph) => {
      const layout = layOut(graph);
      const at = graph.nodes.map(({ id }) => layout.nodes.get(id) ?? { x: Number.NaN, y: Number.NaN });
      const apart = (a, b) => a === b || Math.abs(a.x - b.x) >= NODE.width || Math.abs(a.y - b.y) >= NODE.height;
      expect(at.filter((a) => !at.every((b) => apart(a, b)))).toEqual([]);
      expect(at.filter(({ x, y }) => !(x < layout.width && y < layout.height))).toEqual([]);
      expect(graph.edges.filter(({ source, target }) => !(at[source].x < at[target].x))).toEqual([]);
      expect(graph.edges.map((edge) => pathOf(layout, edge)).join()).not.toContain("NaN");
    }),
    { seed: 9, numRuns },
  );
});
