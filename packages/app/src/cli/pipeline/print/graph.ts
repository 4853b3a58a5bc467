import { drawGraph, type GraphView } from "@earthcloud/pipeline-lang";
import type { GroupFlags } from "../command.js";
import type { Output } from "../output.js";
import { settingOf } from "../settings/setting.js";

type Format = "dot" | "json" | "mermaid";

export interface VizFlags extends GroupFlags {
  format?: Format;
}

export async function showGraph(view: GraphView, flags: VizFlags, output: Output): Promise<void> {
  const format = flags.format ?? (flags.json ? "json" : ((await settingOf("defaults.viz_format")).value as Format));
  // Constellation's command calls an edge's ends `from` and `to`, and its server `source` and `target`.
  const graph = { ...view, edges: view.edges.map((edge) => ({ ...edge, from: edge.source, to: edge.target })) };
  const drawing = drawGraph(graph, format).trimEnd();
  output.answer({ success: true, format, ...graph, ...(format !== "json" && { drawing }) }, drawing);
}
