/** The part of `constellation/getDagVisualization` that is drawn. */
export interface Dag {
  nodes: { id: string; kind: string; label: string; typeSignature?: string }[];
  edges: { source: string; target: string; label?: string; kind: string }[];
}

/** A place for a box, or for the edges of one node that pass a layer by. `across` is its middle. */
export interface Slot {
  layer: number;
  across: number;
  breadth: number;
  above: Slot[];
}

export interface Layout {
  layers: number;
  breadth: number;
  boxes: Map<string, Slot>;
  /** For each edge, its slots from source to target. */
  routes: Slot[][];
}

const GAP = 20;
/** Once edges have passed this many layers between them, the remaining edges go straight. */
const MAX_PASSES = 20_000;

/**
 * Puts each node a layer below its last source, and near its sources within the layer. Long edges get lanes between
 * the boxes. The server's positions are not used, as they leave no room for lanes.
 */
export function layOut(dag: Dag, boxBreadth: number): Layout {
  const boxes = new Map<string, Slot>();
  for (const [id, layer] of layersOf(dag)) boxes.set(id, { layer, across: 0, breadth: boxBreadth, above: [] });
  const lanes = new Map<string, Slot>();
  let passes = 0;
  const routes = dag.edges.map(({ source, target }) => {
    const [from, to] = [boxes.get(source), boxes.get(target)];
    if (!from || !to) return [];
    const route = [from];
    for (let layer = from.layer + 1; layer < to.layer && passes++ < MAX_PASSES; layer++) {
      const lane = lanes.get(`${layer} ${source}`) ?? { layer, across: 0, breadth: 0, above: route.slice(-1) };
      lanes.set(`${layer} ${source}`, lane);
      route.push(lane);
    }
    to.above.push(...route.slice(-1));
    return [...route, to];
  });

  const rows: Slot[][] = [];
  for (const slot of [...boxes.values(), ...lanes.values()]) {
    while (rows.length <= slot.layer) rows.push([]);
    rows[slot.layer]?.push(slot);
  }
  const breadth = rows.reduce((widest, row) => Math.max(widest, spread(row)), 0);
  for (const slot of rows.flat()) slot.across += breadth / 2;
  return { layers: rows.length, breadth, boxes, routes };
}

/** Orders a row by what is above it, centres it on zero, and gives its breadth. */
function spread(row: Slot[]): number {
  for (const slot of row) slot.across = slot.above.reduce((sum, { across }) => sum + across / slot.above.length, 0);
  const breadth = row.reduce((sum, slot) => sum + slot.breadth + GAP, 0);
  let edge = -breadth / 2;
  for (const slot of row.sort((a, b) => a.across - b.across)) {
    slot.across = edge + (slot.breadth + GAP) / 2;
    edge += slot.breadth + GAP;
  }
  return breadth;
}

function layersOf({ nodes, edges }: Dag): Map<string, number> {
  const states = new Map(nodes.map(({ id }) => [id, { layer: 0, unmet: 0, targets: [] as string[] }]));
  for (const { source, target } of edges) {
    const [from, to] = [states.get(source), states.get(target)];
    if (!from || !to) continue;
    from.targets.push(target);
    to.unmet++;
  }
  const ready = [...states.values()].filter(({ unmet }) => unmet === 0);
  for (const from of ready) {
    for (const to of from.targets.flatMap((id) => states.get(id) ?? [])) {
      to.layer = Math.max(to.layer, from.layer + 1);
      if (--to.unmet === 0) ready.push(to);
    }
  }
  return new Map([...states].map(([id, { layer }]) => [id, layer]));
}
