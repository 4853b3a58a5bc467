import type { Term } from "../graph/builder.js";
import type { Name, Syntax } from "../syntax/tree.js";
import { fieldType, NEVER, variantsOf } from "../types/build.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import { commonType } from "./collections.js";
import type { Checked, Context, Definition } from "./context.js";
import { listed } from "./explain.js";
import { checkExpression } from "./expression.js";
import { assignArms, reachOf } from "./patterns.js";
import { allKnown } from "./type-syntax.js";

export function checkMatch(context: Context, syntax: Syntax<"match">, wanted?: Type): Checked {
  const subject = checkExpression(context, syntax.scrutinee);
  const variants = subject ? variantsOf(subject.type) : [];
  const reaches = syntax.arms.map(({ pattern }) => subject && reachOf(context, pattern, subject.type));
  const arms = assignArms(variants, reaches);

  const values = syntax.arms.map(({ pattern, value }, arm) => {
    if (subject) context.findings?.holders.set(pattern, subject.type);
    const reach = reaches[arm];
    const taken = arms.flatMap((chosen, variant) => (chosen === arm ? [variant] : []));
    if (reach && taken.length === 0 && pattern.kind !== "rest") {
      context.report("W003", "This arm is never reached: the arms above it take its variants", pattern.span);
    }
    const bindings = (pattern.kind === "record" ? pattern.names : []).map((name): Definition => {
      const term = subject && reach && bind(context, subject, taken.length > 0 ? taken : reach.meant, name);
      return { kind: "binding", name, term, type: term?.type };
    });
    return context.scoped(bindings, () => checkExpression(context, value, wanted));
  });

  if (!subject || !allKnown(reaches)) return undefined;
  const missing = variants.filter((_, variant) => arms[variant] === -1);
  if (missing.length > 0) {
    const patterns = listed(missing, (variant) => briefType(variant));
    const message = `Non-exhaustive match on ${briefType(subject.type)}. Missing patterns for: ${patterns}`;
    context.report("E015", message, { start: syntax.span.start, end: syntax.scrutinee.span.end });
  }
  if (!allKnown(values)) return undefined;
  const type = commonType(values, wanted);
  if (missing.length > 0) return context.build.placeholder(type);
  if (subject.type.kind === "union") return context.build.select({ op: "variant", arms }, subject, values, type);
  const only = values[arms[0] ?? 0];
  return only && context.build.convert(only, type);
}

/** A field of a value that is known to be one of some record variants. */
function bind({ build }: Context, subject: Term, among: number[], { text: name }: Name): Checked {
  const variants = variantsOf(subject.type);
  const fields = among.map((index) => {
    const variant = variants[index] ?? NEVER;
    const record = subject.type.kind === "union" ? build.pure({ op: "unwrap" }, variant, [subject]) : subject;
    return build.pure({ op: "field", name }, (variant.kind === "record" && fieldType(variant, name)) || NEVER, [
      record,
    ]);
  });
  if (fields.length === 1) return fields[0];
  const arms = variants.map(() => 0);
  for (const [arm, variant] of among.entries()) arms[variant] = arm;
  return build.select({ op: "variant", arms }, subject, fields, commonType(fields));
}
