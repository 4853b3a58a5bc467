import { drawGraph, viewOf } from "@earthcloud/pipeline-lang";
import type { GroupFlags } from "../command.js";
import type { Output } from "../output.js";
import { readFile } from "../read-file.js";
import { withSession } from "./session.js";

export interface VizFlags extends GroupFlags {
  format?: "dot" | "json" | "mermaid";
}

export async function viz([path = ""]: string[], flags: VizFlags, output: Output): Promise<void> {
  const file = await readFile(path, flags, output);
  const view = await withSession(file, flags, output, ({ pipeline }) => viewOf(pipeline.graph));
  const { format = flags.json ? "json" : "dot" } = flags;
  // Constellation's command calls an edge's ends `from` and `to`, and its server `source` and `target`.
  const graph = { ...view, edges: view.edges.map((edge) => ({ ...edge, from: edge.source, to: edge.target })) };
  const drawing = drawGraph(graph, format).trimEnd();
  output.answer({ success: true, format, ...graph, ...(format !== "json" && { drawing }) }, drawing);
}
