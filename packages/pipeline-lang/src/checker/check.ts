import type { Problem } from "../diagnostics/diagnostic.js";
import { LimitError } from "../graph/builder.js";
import type { Graph } from "../graph/graph.js";
import type { Declaration } from "../syntax/tree.js";
import type { Signature } from "../types/type.js";
import { Context, type Findings } from "./context.js";
import { checkAssignment, checkInput, checkOutput, checkType, checkUse } from "./declarations.js";

/** The graph means nothing if there is an error. The findings cover whatever could be understood. */
export interface CheckedProgram {
  graph: Graph;
  problems: Problem[];
  findings: Findings;
}

export function check(declarations: Declaration[], signatures: readonly Signature[]): CheckedProgram {
  const context = new Context(signatures);
  const { build, problems, findings } = context;
  for (const each of declarations) {
    if (each.kind === "assignment" || each.kind === "input") context.declared.add(each.name.text);
    if (each.kind === "type") context.declared.add(`type ${each.name.text}`);
  }
  for (const declaration of declarations) {
    context.muted = declaration.broken;
    build.span = declaration.span;
    try {
      checkDeclaration(context, declaration);
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      abandon(context, declaration, error);
      if (build.isFull) return { graph: build.graph, problems, findings };
    }
  }
  // A syntax error may have swallowed the `out`.
  if (context.outputs.size === 0 && !declarations.some(({ broken }) => broken)) {
    const span = declarations.at(-1)?.span ?? { start: 0, end: 0 };
    problems.push({ code: "E020", message: "A pipeline needs at least one output, as in 'out result'", span });
  }
  return { graph: build.graph, problems, findings };
}

function checkDeclaration(context: Context, declaration: Declaration): void {
  if (declaration.kind === "assignment") checkAssignment(context, declaration);
  else if (declaration.kind === "input") checkInput(context, declaration);
  else if (declaration.kind === "output") checkOutput(context, declaration);
  else if (declaration.kind === "type") checkType(context, declaration);
  else if (declaration.kind === "use") checkUse(context, declaration);
  else for (const { text } of declaration.names) context.doubtful.add(text);
}

function abandon(context: Context, declaration: Declaration, error: LimitError): void {
  context.report("E015", error.message, declaration.span);
  context.locals = [];
  context.build.within = undefined;
  if (declaration.kind === "output") context.outputs.add(declaration.name.text);
  else if ("name" in declaration) context.doubtful.add(declaration.name.text);
}
