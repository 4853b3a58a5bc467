import type { GraphView } from "@earthcloud/pipeline-lang";
import { depthsOf, neighbours } from "./depths.js";

export type Direction = "TB" | "LR";

export interface Layout {
  /** The centre of each node's box. */
  positions: Map<string, { x: number; y: number }>;
  bounds: { minX: number; minY: number; maxX: number; maxY: number };
}

export const NODE_SIZE = { width: 180, height: 60 };
const GAP = 60;

/**
 * Puts each node one layer past the last of its sources, and orders a layer by where those sources are. One pass is
 * all that it takes, so the largest document is laid out about as fast as it is compiled.
 */
export function layOut(view: GraphView, direction: Direction): Layout {
  const layers: string[][] = [];
  for (const [id, depth] of depthsOf(view, () => 1)) {
    layers[depth - 1] ??= [];
    layers[depth - 1]?.push(id);
  }
  const sources = neighbours(view, "target");
  const breadth = layers.reduce((most, layer) => Math.max(most, layer.length), 0);
  const [cellWidth, cellHeight] = [NODE_SIZE.width + GAP, NODE_SIZE.height + GAP];
  const lanes = new Map<string, number>();
  const positions: Layout["positions"] = new Map();
  for (const [depth, layer] of layers.entries()) {
    const pulls = layer.map((id) => {
      const from = sources.get(id) ?? [];
      return { id, pull: from.reduce((sum, source) => sum + (lanes.get(source) ?? 0), 0) / (from.length || 1) };
    });
    for (const [place, { id }] of pulls.sort((a, b) => a.pull - b.pull).entries()) {
      const lane = place + (breadth - layer.length) / 2;
      lanes.set(id, lane);
      const [column, row] = direction === "TB" ? [lane, depth] : [depth, lane];
      positions.set(id, { x: (column + 0.5) * cellWidth, y: (row + 0.5) * cellHeight });
    }
  }
  const [columns, rows] = direction === "TB" ? [breadth, layers.length] : [layers.length, breadth];
  return { positions, bounds: { minX: 0, minY: 0, maxX: columns * cellWidth, maxY: rows * cellHeight } };
}
