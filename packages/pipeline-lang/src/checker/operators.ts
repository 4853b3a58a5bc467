import type { Term } from "../graph/builder.js";
import type { Span } from "../graph/graph.js";
import { between, type Syntax } from "../syntax/tree.js";
import { BOOLEAN, FLOAT, listOf, presentType, recordOf, rowOf } from "../types/build.js";
import { isSubtype } from "../types/fits.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import type { Checked, Context } from "./context.js";
import { hintAtDefault } from "./explain.js";
import { checkExpression } from "./expression.js";
import { applyNumeric, numberType, numericType } from "./numbers.js";

const ARITHMETIC: Record<string, string> = { "+": "add", "-": "subtract", "*": "multiply", "/": "divide" };
const ORDER: Record<string, string> = { "<": "lt", "<=": "lte", ">": "gt", ">=": "gte" };

export function checkNegation(context: Context, syntax: Syntax<"negate">): Checked {
  const operand = checkExpression(context, syntax.operand);
  if (!operand) return undefined;
  if (numericType(operand.type)) return applyNumeric(context, "negate", [operand]);
  const message = `Operator '-' is not supported for ${briefType(operand.type)}${hintAtDefault(operand.type)}`;
  return context.report("E014", message, syntax.span);
}

export function checkOperators(context: Context, syntax: Syntax<"arithmetic" | "comparison">): Checked {
  let left = checkExpression(context, syntax.first);
  for (const { operator, operand } of syntax.links) {
    const right = checkExpression(context, operand);
    const span = between(syntax.span, operand.span);
    left =
      left && right && (syntax.kind === "arithmetic" ? calculate : compare)(context, operator.text, left, right, span);
  }
  return left;
}

function unsupported(operator: string, left: Term, right: Term): string {
  return `Operator '${operator}' is not supported for ${briefType(left.type)} and ${briefType(right.type)}`;
}

function calculate(context: Context, operator: string, left: Term, right: Term, span: Span): Checked {
  const types = [left.type, right.type];
  if (types.every(numericType)) return applyNumeric(context, ARITHMETIC[operator] ?? "", [left, right]);
  const merged =
    operator === "+" ? merge(context, asRows(context, left, right), asRows(context, right, left)) : undefined;
  if (merged) return merged;
  let hint = hintAtDefault(...types);
  if (operator === "+" && types.some((type) => rowOf(presentType(type)))) {
    return context.report("E012", `Cannot merge ${briefType(left.type)} with ${briefType(right.type)}${hint}`, span);
  }
  if (operator === "+" && types.every(({ kind }) => kind === "list")) hint = ". To join lists, use list-concat";
  if (operator === "+" && types.some(({ kind }) => kind === "string"))
    hint ||= ". To join text, use interpolation or concat";
  return context.report("E014", unsupported(operator, left, right) + hint, span);
}

/** Beside records, `[]` is a list of records. */
function asRows({ build }: Context, term: Term, other: Term): Term {
  const isEmpty = term.type.kind === "list" && term.type.item.kind === "never";
  return isEmpty && rowOf(other.type) ? build.convert(term, listOf(recordOf([]))) : term;
}

function merge({ build }: Context, left: Term, right: Term): Checked {
  const listFirst = left.type.kind === "list";
  const [rows, record] = listFirst ? [left, right] : [right, left];
  const fields = record.perRowFields ?? [];
  if (rows.type.kind !== "list" || record.type.kind !== "record" || fields.length === 0) {
    const type = build.merged(left.type, right.type);
    return type && build.pure({ op: "merge" }, type, [left, right]);
  }
  const row = recordOf(
    record.type.fields.map(({ name, type }) => ({
      name,
      type: type.kind === "list" && fields.includes(name) ? type.item : type,
    })),
  );
  const type = listFirst ? build.merged(rows.type, row) : build.merged(row, rows.type);
  return type && build.pure({ op: "merge-by-row", fields, listFirst }, type, [left, right]);
}

function compare(context: Context, operator: string, left: Term, right: Term, span: Span): Checked {
  const { build } = context;
  const order = ORDER[operator];
  if (order && numericType(left.type) && numericType(right.type)) return applyNumeric(context, order, [left, right]);
  const type = order ? undefined : comparedAs(left.type, right.type);
  if (type)
    return build.apply(operator === "==" ? "eq" : "ne", BOOLEAN, [
      build.convert(left, type),
      build.convert(right, type),
    ]);
  context.report("E013", unsupported(operator, left, right) + hintAtDefault(left.type, right.type), span);
  return build.placeholder(BOOLEAN);
}

/** The type in which two values can be tested for equality. Records must have the same fields: none is ignored. */
export function comparedAs(a: Type, b: Type): Type | undefined {
  if (a.kind !== b.kind && numberType(a) && numberType(b)) return FLOAT;
  const [rowA, rowB] = [rowOf(presentType(a)), rowOf(presentType(b))];
  if (rowA && rowB && rowA.fields.length !== rowB.fields.length) return undefined;
  return isSubtype(b, a) ? a : isSubtype(a, b) ? b : undefined;
}
