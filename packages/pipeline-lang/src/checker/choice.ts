import type { Term } from "../graph/builder.js";
import type { Expression, Syntax } from "../syntax/tree.js";
import { optionalOf, presentType } from "../types/build.js";
import { fits, isSubtype } from "../types/fits.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import { commonType } from "./collections.js";
import type { Checked, Context } from "./context.js";
import { explainMisfit } from "./explain.js";
import { checkCondition, checkExpression } from "./expression.js";
import { allKnown } from "./type-syntax.js";

export function checkConditional(context: Context, syntax: Syntax<"conditional">, wanted?: Type): Checked {
  const arms = syntax.arms.map((arm) => {
    const condition = checkCondition(context, arm.condition);
    const value = checkExpression(context, arm.value, wanted);
    return value && { condition, value };
  });
  const otherwise = checkExpression(context, syntax.otherwise, wanted);
  if (!otherwise || !allKnown(arms)) return undefined;
  const values = [...arms.map(({ value }) => value), otherwise];
  const type = commonType(values, wanted);
  const chosen = arms.reduceRight((rest, arm) => context.build.choose(arm.condition, arm.value, rest, type), otherwise);
  return { ...chosen, perRow: values.every((value) => value.perRow) };
}

export function checkGuard(context: Context, syntax: Syntax<"guard">, wanted?: Type): Checked {
  const value = checkExpression(context, syntax.value, wanted && presentType(wanted));
  const condition = checkCondition(context, syntax.condition);
  if (!value) return undefined;
  const type = optionalOf(value.type);
  return context.build.choose(condition, value, context.build.literal(null, type), type);
}

export function checkLogic(context: Context, syntax: Syntax<"logic">): Term {
  const place = `'${syntax.links[0]?.operator.text}'`;
  return syntax.links.reduce(
    (left, link) => context.build.shortCircuit(link.operator.text, left, checkCondition(context, link.operand, place)),
    checkCondition(context, syntax.first, place),
  );
}

export function checkCoalesce(context: Context, syntax: Syntax<"coalesce">): Checked {
  const operands: { syntax: Expression; term: Checked }[] = [];
  for (const operand of [syntax.first, ...syntax.links.map((link) => link.operand)]) {
    const previous = operands.at(-1)?.term;
    // Passing on the wanted type would widen the arms of a conditional to an optional that they never are.
    const literal = operand.kind === "list" || operand.kind === "record";
    const wanted = literal && previous ? presentType(previous.type) : undefined;
    operands.push({ syntax: operand, term: checkExpression(context, operand, wanted) });
  }
  const last = operands.pop()?.term;
  let rest = { term: last, start: syntax.links.at(-1)?.operand.span.start ?? 0 };
  for (const { syntax: operand, term } of operands.reverse()) {
    const left = term && asOptional(context, term, operand);
    const span = { start: rest.start, end: syntax.span.end };
    const type = left && rest.term && coalescedType(presentType(left.type), rest.term.type);
    if (left && rest.term && !type) {
      const wanted = presentType(left.type);
      context.mismatch(wanted, rest.term.type, span, ` after '??'${explainMisfit(rest.term.type, wanted)}`);
    }
    rest = { term: left && rest.term && type && coalesce(context, left, rest.term, type), start: operand.span.start };
  }
  return rest.term;
}

/** JSON of any shape may be null, so it counts as optional. */
function asOptional(context: Context, term: Term, { span }: Expression): Checked {
  if (term.type.kind === "optional" || term.type.kind === "any")
    return context.build.convert(term, optionalOf(term.type));
  return context.report("E015", `The left side of '??' must be Optional, but it is ${briefType(term.type)}`, span);
}

function coalescedType(present: Type, right: Type): Type | undefined {
  const other = presentType(right);
  const type = fits(other, present) ? present : isSubtype(present, other) ? other : undefined;
  return type && right.kind === "optional" ? optionalOf(type) : type;
}

function coalesce({ build }: Context, left: Term, right: Term, type: Type): Term {
  const present = build.pure({ op: "unwrap" }, presentType(left.type), [left]);
  return build.select({ op: "present" }, left, [present, right], type);
}
