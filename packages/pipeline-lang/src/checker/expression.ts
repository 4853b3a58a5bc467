import type { Expression } from "../syntax/tree.js";
import { BOOLEAN, FLOAT, INT, STRING } from "../types/build.js";
import type { Type } from "../types/type.js";
import { checkAccess } from "./access.js";
import { checkCall } from "./call.js";
import { checkCoalesce, checkConditional, checkGuard, checkLogic } from "./choice.js";
import { checkList, checkRecord } from "./collections.js";
import type { Checked, Context } from "./context.js";
import { checkInfix, checkStrayLambda } from "./lambda.js";
import { checkMatch } from "./match.js";
import { checkNegation, checkOperators } from "./operators.js";
import { resolveVariable } from "./resolve.js";
import { allKnown } from "./type-syntax.js";

const LITERAL_TYPES = { string: STRING, int: INT, float: FLOAT, boolean: BOOLEAN };

/**
 * Checks an expression and adds its nodes to the graph. `wanted` is the type that it is about to be given as, which
 * list and record literals use to keep their optional fields. It is for the caller to require it.
 */
export function checkExpression(context: Context, syntax: Expression, wanted?: Type): Checked {
  const outer = context.build.span;
  context.build.span = syntax.span;
  const term = lower(context, syntax, wanted);
  context.build.span = outer;
  return term;
}

/** An expression that must fit a type, converted to it. */
export function checkAs(context: Context, syntax: Expression, type: Type, place?: string): Checked {
  return context.coerce(checkExpression(context, syntax, type), type, syntax.span, place);
}

/** Gives a Boolean even after an error, since what depends on it can still be checked. */
export function checkCondition(context: Context, syntax: Expression, place = "a condition"): NonNullable<Checked> {
  return checkAs(context, syntax, BOOLEAN, place) ?? context.build.placeholder(BOOLEAN);
}

function lower(context: Context, syntax: Expression, wanted?: Type): Checked {
  const { build } = context;
  switch (syntax.kind) {
    case "missing":
      return undefined;
    case "literal":
      return build.literal(syntax.value, LITERAL_TYPES[syntax.type]);
    case "interpolation": {
      const parts = syntax.parts.map((part) => checkExpression(context, part));
      return allKnown(parts) ? build.pure({ op: "interpolate" }, STRING, parts) : build.placeholder(STRING);
    }
    case "name":
      return resolveVariable(context, syntax.name);
    case "list":
      return checkList(context, syntax, wanted);
    case "record":
      return checkRecord(context, syntax, wanted);
    case "access":
      return checkAccess(context, checkExpression(context, syntax.target), syntax.steps);
    case "call":
      return checkCall(context, syntax);
    case "lambda":
      return checkStrayLambda(context, syntax, true);
    case "infix":
      return checkInfix(context, syntax);
    case "not":
      return build.apply("not", BOOLEAN, [checkCondition(context, syntax.operand, "'not'")]);
    case "negate":
      return checkNegation(context, syntax);
    case "arithmetic":
    case "comparison":
      return checkOperators(context, syntax);
    case "logic":
      return checkLogic(context, syntax);
    case "coalesce":
      return checkCoalesce(context, syntax);
    case "guard":
      return checkGuard(context, syntax, wanted);
    case "conditional":
      return checkConditional(context, syntax, wanted);
    case "match":
      return checkMatch(context, syntax, wanted);
  }
}
