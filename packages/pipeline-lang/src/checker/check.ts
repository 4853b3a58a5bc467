import type { Problem } from "../diagnostics/diagnostic.js";
import { LimitError } from "../graph/builder.js";
import type { Graph } from "../graph/graph.js";
import type { Declaration } from "../syntax/tree.js";
import type { Signature } from "../types/type.js";
import { Context, type Findings } from "./context.js";
import { checkAssignment, checkInput, checkOutput, checkType, checkUse } from "./declarations.js";

/**
 * Checks declarations and builds their graph, which means nothing if an error was added to `problems`. An editor passes
 * `findings`, which is filled with whatever could be understood, and gets no nodes.
 */
export function check(
  declarations: Iterable<Declaration>,
  signatures: readonly Signature[],
  problems: Problem[],
  findings?: Findings,
): Graph {
  const context = new Context(signatures, problems, findings);
  const { build } = context;
  let anyBroken = false;
  for (const declaration of declarations) {
    anyBroken ||= declaration.broken;
    if (!checkNext(context, declaration)) return build.graph;
  }
  for (const { problem, name, scope } of context.notYetDeclared) {
    if (scope.has(name)) problem.message += ". A name can be used only below its declaration";
  }
  // A syntax error may have swallowed the `out`.
  if (context.outputs.size === 0 && !anyBroken) {
    problems.push({
      code: "E020",
      message: "A pipeline needs at least one output, as in 'out result'",
      span: build.span,
    });
  }
  return build.graph;
}

/** Checks one more declaration, and says whether the graph has room for another. */
export function checkNext(context: Context, declaration: Declaration): boolean {
  context.muted = declaration.broken;
  context.build.span = declaration.span;
  try {
    checkDeclaration(context, declaration);
    return true;
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    abandon(context, declaration, error);
    return !context.build.isFull;
  }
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
  context.build.span = declaration.span;
  context.build.within = undefined;
  if (declaration.kind === "output") context.outputs.add(declaration.name.text);
  else if ("name" in declaration) context.doubtful.add(declaration.name.text);
}
