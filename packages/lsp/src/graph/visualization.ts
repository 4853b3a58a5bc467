import { viewOf } from "@earthcloud/pipeline-lang";
import type { Compiled } from "../pipelines/compiled.js";
import type { Trace } from "../pipelines/trace.js";
import { type Direction, layOut, NODE_SIZE } from "./layout.js";

/** A pipeline ready to draw. With a trace, each node also says what became of it in that run. */
export function visualizationOf({ pipeline }: Compiled, direction: Direction, trace?: Trace): object {
  const view = viewOf(pipeline.graph);
  const { positions, bounds } = layOut(view, direction);
  return {
    nodes: view.nodes.map((node) => ({
      ...node,
      position: positions.get(node.id),
      executionState: trace?.stateOf(node.id),
    })),
    edges: view.edges,
    groups: [],
    metadata: { layoutDirection: direction, bounds, nodeSize: NODE_SIZE, structuralHash: pipeline.structuralHash },
  };
}
