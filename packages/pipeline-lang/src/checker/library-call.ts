import type { Term } from "../graph/builder.js";
import type { LibraryFunction } from "../library/standard-library.js";
import type { Expression } from "../syntax/tree.js";
import { BOOLEAN, FLOAT, INT, listOf, NEVER, STRING } from "../types/build.js";
import type { Type } from "../types/type.js";
import { join } from "../types/union.js";
import type { Checked, Context } from "./context.js";
import { hintAtDefault } from "./explain.js";
import { checkExpression } from "./expression.js";
import { checkHigherOrder } from "./lambda.js";
import { applyNumeric, numberType, numericType } from "./numbers.js";
import { comparedAs } from "./operators.js";
import { allKnown } from "./type-syntax.js";

/** The library's types that are the same in every call. */
const FIXED = new Map(
  Object.entries({ String: STRING, Int: INT, Float: FLOAT, Boolean: BOOLEAN, "List<String>": listOf(STRING) }),
);

const itemOf = ({ type }: Term): Type => (type.kind === "list" ? type.item : NEVER);

/** A call of the standard library with the right number of arguments. */
export function checkLibraryCall(context: Context, about: LibraryFunction, syntax: Expression[]): Checked {
  const { build } = context;
  const { name, params } = about;
  const [first, second] = syntax;
  if (about.namespace === "stdlib.collection" && first && second) {
    return checkHigherOrder(context, name, checkExpression(context, first), first.span, second);
  }
  const args = syntax.map((arg, index) =>
    checkArgument(context, arg, params[index]?.type ?? "T", `'${params[index]?.name}' of ${name}`),
  );
  const fixed = FIXED.get(about.returns);
  const isNumeric = params.every(({ type }) => type === "Number");
  if (!allKnown(args)) return fixed && !isNumeric ? build.placeholder(fixed) : undefined;
  const [a, b] = args;
  if (!a) return undefined;
  if (name === "to-string") return build.pure({ op: "interpolate" }, STRING, [a]);
  if (isNumeric) return applyNumeric(context, name, args);
  if (name === "identity") return a;
  if (b && (name === "and" || name === "or")) return build.shortCircuit(name, a, b);
  if (b && name === "list-concat") {
    const type = listOf(join(itemOf(a), itemOf(b)));
    return build.apply(name, type, [build.convert(a, type), build.convert(b, type)]);
  }
  if (b && second && name === "list-contains") {
    const type = comparedAs(itemOf(a), b.type);
    if (type) return build.apply(name, BOOLEAN, [build.convert(a, listOf(type)), build.convert(b, type)]);
    context.mismatch(itemOf(a), b.type, second.span, ` for 'value' of ${name}`);
    return build.placeholder(BOOLEAN);
  }
  return build.apply(name, fixed ?? (name === "list-reverse" ? a.type : itemOf(a)), args);
}

function checkArgument(context: Context, syntax: Expression, wanted: string, place: string): Checked {
  const fixed = FIXED.get(wanted);
  const term = checkExpression(context, syntax, fixed);
  if (fixed) return context.coerce(term, fixed, syntax.span, place);
  if (!term || wanted === "T") return term;
  const { type } = term;
  if (wanted === "List<T>" && type.kind === "list") return term;
  if (wanted === "Number" && numericType(type)) return term;
  const number = wanted === "List<Number>" && type.kind === "list" && numberType(type.item);
  if (number) return context.build.convert(term, listOf(number));
  const expected = { Number: "Int or Float", "List<Number>": "List<Int> or List<Float>" }[wanted] ?? "a List";
  return context.mismatch(expected, type, syntax.span, ` for ${place}${hintAtDefault(type)}`);
}
