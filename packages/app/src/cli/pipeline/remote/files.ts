import { labelled, printable } from "../../print/terminal.js";
import { compileError, showDiagnostics } from "../diagnostics.js";
import { showGraph, type VizFlags } from "../print/graph.js";
import { readFile } from "../read-file.js";
import { remote } from "./connect.js";
import { compiling } from "./failure.js";

/** The server keeps the pipeline, so the hash can be executed. */
export const compile = remote(async ([path = ""], { client, url, flags, output }) => {
  const file = await readFile(path, flags, output);
  const answer = await compiling(file, { client, output }, client.pipelines.compile({ source: file.text }));
  showDiagnostics(answer.diagnostics ?? [], file, output);
  const summary = labelled([
    ["Compiled", file.name],
    ["Hash", answer.structuralHash],
    ["Stored on", url],
  ]);
  output.show(answer, flags.quiet ? printable(answer.structuralHash) : summary);
});

export const viz = remote<VizFlags>(async ([path = ""], { client, flags, output }) => {
  const file = await readFile(path, flags, output);
  const { dag, diagnostics } = await client.pipelines.check({ source: file.text });
  showDiagnostics(diagnostics, file, output);
  if (!dag) throw compileError(diagnostics, file);
  await showGraph(dag, flags, output);
});
