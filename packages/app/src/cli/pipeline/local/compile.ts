import { labelled } from "../../print/terminal.js";
import type { GroupFlags } from "../command.js";
import { declarationsOf } from "../inputs/declared.js";
import type { Output } from "../output.js";
import { readFile } from "../read-file.js";
import { withSession } from "./session.js";

export async function compile([path = ""]: string[], flags: GroupFlags, output: Output): Promise<void> {
  const file = await readFile(path, flags, output);
  const { pipeline, diagnostics } = await withSession(file, flags, output, (session) => session);
  const { format, structuralHash, syntacticHash, graph } = pipeline;
  const inputs = [...(declarationsOf(pipeline, file.text) ?? [])].map(([name, { type }]) => `${name}: ${type}`);
  const declaredOutputs = graph.outputs.map(({ name }) => name);
  const summary = labelled([
    ["Compiled", file.name],
    ["Hash", structuralHash],
    ["Inputs", inputs.join("\n")],
    ["Outputs", declaredOutputs.join(", ")],
  ]);
  const document = { success: true, format, structuralHash, syntacticHash, declaredOutputs, diagnostics };
  output.show(document, flags.quiet ? structuralHash : summary);
}
