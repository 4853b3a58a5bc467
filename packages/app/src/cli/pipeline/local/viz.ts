import { viewOf } from "@earthcloud/pipeline-lang";
import type { Output } from "../output.js";
import { showGraph, type VizFlags } from "../print/graph.js";
import { readFile } from "../read-file.js";
import { withSession } from "./session.js";

export async function viz([path = ""]: string[], flags: VizFlags, output: Output): Promise<void> {
  const file = await readFile(path, flags, output);
  await showGraph(await withSession(file, flags, output, ({ pipeline }) => viewOf(pipeline.graph)), flags, output);
}
