import { type Declaration, type Name, pathText } from "../syntax/tree.js";
import { checkAccess } from "./access.js";
import { checkAnnotations } from "./annotations.js";
import type { Context, Definition } from "./context.js";
import { checkExpression } from "./expression.js";
import { reportNamespace, resolveVariable } from "./resolve.js";
import { BUILT_IN_TYPES, resolveType } from "./type-syntax.js";

type Of<Kind extends Declaration["kind"]> = Declaration & { kind: Kind };

export function checkType(context: Context, { name, type: syntax, broken }: Of<"type">): void {
  const type = resolveType(context, syntax);
  const definition = context.define({ kind: "type", name, type: broken ? undefined : type });
  // `Any` is our addition, so a program written for Constellation may have its own.
  const isBuiltIn = BUILT_IN_TYPES.has(name.text) && !["Any", "Candidates", "Seq"].includes(name.text);
  if (isBuiltIn || context.types.has(name.text)) duplicate(context, name, isBuiltIn ? "a built-in type" : "a type");
  else context.types.set(name.text, definition);
}

export function checkUse(context: Context, { path, alias }: Of<"use">): void {
  const { namespaces, aliases, imports } = context.functions;
  const namespace = namespaces.has(pathText(path)) ? pathText(path) : reportNamespace(context, path);
  if (!alias) {
    if (namespace) imports.add(namespace);
    return;
  }
  const definition = context.define({ kind: "alias", name: alias });
  if (aliases.has(alias.text)) duplicate(context, alias, "an alias");
  else aliases.set(alias.text, { namespace, definition });
}

export function checkInput(context: Context, { name, type: syntax, annotations, broken }: Of<"input">): void {
  const written = resolveType(context, syntax);
  const type = broken ? undefined : written;
  const example = checkAnnotations(context, annotations, "in", type);
  const term = type && context.build.add({ kind: "input", name: name.text }, type);
  declare(context, { kind: "input", name, type, term });
  if (term)
    context.build.graph.inputs.push({ name: name.text, node: term.index, ...(example !== undefined && { example }) });
}

export function checkAssignment(context: Context, { name, value, broken }: Of<"assignment">): void {
  const { build } = context;
  const { size } = build;
  const checked = checkExpression(context, value);
  // A run can be resumed with a value for any name, so two names never share a node.
  const term = broken || !checked ? undefined : checked.index < size ? build.copy(checked) : checked;
  declare(context, { kind: "value", name, type: term?.type, term });
  if (term) build.graph.values.push({ name: name.text, node: term.index, lazy: context.lazyCalls.has(value) });
}

export function checkOutput(context: Context, { name, projection, annotations }: Of<"output">): void {
  checkAnnotations(context, annotations, "out");
  const term = checkAccess(context, resolveVariable(context, name), projection ? [projection] : []);
  if (context.outputs.has(name.text)) duplicate(context, name, "an output");
  context.outputs.add(name.text);
  if (term) context.build.graph.outputs.push({ name: name.text, node: term.index });
}

function declare(context: Context, definition: Definition): void {
  const { name, kind } = context.define(definition);
  const earlier = context.variables.get(name.text);
  if (!earlier || (earlier.kind === "input" && kind === "value")) context.variables.set(name.text, definition);
  else {
    duplicate(context, name, earlier.kind === "input" ? "an input" : "a value");
    // Later uses may mean either.
    context.variables.set(name.text, { kind: earlier.kind, name: earlier.name });
  }
}

function duplicate(context: Context, { text, span }: Name, what: string): void {
  context.report("E030", `Duplicate definition: ${text} is already ${what}`, span);
}
