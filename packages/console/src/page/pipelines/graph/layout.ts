import { Graph, layout } from "@dagrejs/dagre";
import type { PipelineGraph } from "@earthcloud/client";

export interface Point {
  x: number;
  y: number;
}

export interface Layout {
  width: number;
  height: number;
  /** The centre of each node. */
  nodes: Map<string, Point>;
  /** Where each edge bends between its two nodes. */
  bends: Map<string, Point[]>;
}

export const NODE = { width: 156, height: 48 };
const GAP = { x: 44, y: 16 };
const MARGIN = 16;
/** Dagre's time grows faster than the number of nodes and of the columns that edges cross. */
const DAGRE_BUDGET = 250;

/** Each node's column: one past its furthest source. Nodes come after their sources. */
function columnsOf({ nodes, edges }: PipelineGraph): { columns: Map<string, number>; crossed: number } {
  const sources = sourcesOf({ nodes, edges });
  const columns = new Map<string, number>();
  const at = (id: string): number => columns.get(id) ?? 0;
  for (const { id } of nodes) {
    const furthest = (sources.get(id) ?? []).reduce((most, source) => Math.max(most, at(source)), -1);
    columns.set(id, furthest + 1);
  }
  return { columns, crossed: edges.reduce((sum, edge) => sum + Math.abs(at(edge.target) - at(edge.source)), 0) };
}

/** The ids of the nodes that lead straight to each node. */
export function sourcesOf({ nodes, edges }: PipelineGraph): Map<string, string[]> {
  const sources = new Map(nodes.map(({ id }): [string, string[]] => [id, []]));
  for (const { source, target } of edges) sources.get(target)?.push(source);
  return sources;
}

function withDagre({ nodes, edges }: PipelineGraph): Layout {
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", ranksep: GAP.x, nodesep: GAP.y, edgesep: 12, marginx: MARGIN, marginy: MARGIN });
  for (const { id } of nodes) graph.setNode(id, { ...NODE });
  for (const { id, source, target } of edges) graph.setEdge(source, target, {}, id);
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    nodes: new Map(nodes.map(({ id }) => [id, graph.node(id) as Point])),
    // Dagre's points alternate between gaps and columns. Those in columns keep an edge clear of other nodes.
    bends: new Map(
      edges.map(({ id, source, target }) => {
        const points: Point[] = graph.edge(source, target, id).points;
        return [id, points.slice(1, -1).filter((_, index) => index % 2 === 1)];
      }),
    ),
  };
}

/** In one pass: each node goes as near to the mean row of its sources as those above it allow. */
function inColumns(graph: PipelineGraph, columns: Map<string, number>): Layout {
  const sources = sourcesOf(graph);
  const members: string[][] = [];
  for (const [id, column] of columns) {
    members[column] ??= [];
    members[column].push(id);
  }
  const rows = new Map<string, number>();
  const nodes = new Map<string, Point>();
  let height = 0;
  members.forEach((ids, column) => {
    const wishes = ids.map((id) => {
      const from = sources.get(id) ?? [];
      return { id, row: from.reduce((sum, source) => sum + (rows.get(source) ?? 0), 0) / (from.length || 1) };
    });
    let free = 0;
    for (const wish of wishes.sort((a, b) => a.row - b.row)) {
      const row = Math.max(free, wish.row);
      const y = MARGIN + row * (NODE.height + GAP.y) + NODE.height / 2;
      rows.set(wish.id, row);
      nodes.set(wish.id, { x: MARGIN + column * (NODE.width + GAP.x) + NODE.width / 2, y });
      height = Math.max(height, y + NODE.height / 2 + MARGIN);
      free = row + 1;
    }
  });
  return { width: 2 * MARGIN + members.length * (NODE.width + GAP.x) - GAP.x, height, nodes, bends: new Map() };
}

/** Places a graph from left to right. A large one gets a plainer layout, so that the page never stalls. */
export function layOut(graph: PipelineGraph): Layout {
  const { columns, crossed } = columnsOf(graph);
  const isSmall = graph.nodes.length > 0 && graph.nodes.length + crossed <= DAGRE_BUDGET;
  return isSmall ? withDagre(graph) : inColumns(graph, columns);
}

/** An SVG path from one node's right side to another's left, level through the columns that it crosses. */
export function pathOf({ nodes, bends }: Layout, { id, source, target }: PipelineGraph["edges"][number]): string {
  const [from, to] = [nodes.get(source), nodes.get(target)];
  if (!from || !to) return "";
  const half = NODE.width / 2;
  let last = { x: from.x + half, y: from.y };
  let path = `M${last.x} ${last.y}`;
  for (const stop of [...(bends.get(id) ?? []), to]) {
    const side = stop.x - half - (stop === to ? 6 : 0);
    const middle = (last.x + side) / 2;
    path += `C${middle} ${last.y} ${middle} ${stop.y} ${side} ${stop.y}`;
    last = { x: stop.x + half, y: stop.y };
    if (stop !== to) path += `H${last.x}`;
  }
  return path;
}
