import type { Expression } from "../syntax/tree.js";
import { briefType } from "../types/print.js";
import type { Checked, Context, Definition } from "./context.js";
import { checkExpression } from "./expression.js";
import { findVariable } from "./resolve.js";

/** Whether the program has an `it` of its own here. The `it` of an outer call does not count. */
function isTaken(context: Context): boolean {
  const definition = findVariable(context, "it");
  return definition !== undefined && !definition.implicit;
}

/** Checks an expression in which `it` is the item, unless the name is taken, and says whether it used the item. */
export function checkWithIt(context: Context, syntax: Expression, item: Checked): { term: Checked; usesIt: boolean } {
  if (isTaken(context)) return { term: checkExpression(context, syntax), usesIt: false };
  const name = { text: "it", span: syntax.span };
  const it: Definition = { kind: "parameter", name, term: item, type: item?.type, implicit: "unused" };
  context.locals.push(new Map([["it", it]]));
  const term = checkExpression(context, syntax);
  context.locals.pop();
  return { term, usesIt: it.implicit === "used" };
}

/** Checks what stands in the place of a lambda, which must use `it`. */
export function checkImplicitBody(context: Context, syntax: Expression, item: Checked): Checked {
  const expected = "Type mismatch: expected a lambda, as";
  if (syntax.kind === "name" && context.functions.byName.has(syntax.name.text)) {
    return context.report("E010", `${expected} (x) => ${syntax.name.text}(x)`, syntax.span);
  }
  const { term, usesIt } = checkWithIt(context, syntax, item);
  if (usesIt || !term) return term;
  const hint = isTaken(context) ? "'it' is a variable here, so it cannot name the item" : "Or call the item 'it'";
  return context.report("E010", `${expected} (x) => …, got ${briefType(term.type)}. ${hint}`, syntax.span);
}
