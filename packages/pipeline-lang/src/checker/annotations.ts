import type { Annotation, Expression } from "../syntax/tree.js";
import type { Type } from "../types/type.js";
import type { Context } from "./context.js";
import { checkAs, checkExpression } from "./expression.js";
import { allKnown } from "./type-syntax.js";

const PLACES = new Map(Object.entries({ example: "in", source: "in", sink: "out" }));

/** Checks the annotations of an `in` or an `out`, and gives the last example as JSON, if it is a literal. */
export function checkAnnotations(context: Context, annotations: Annotation[], on: "in" | "out", type?: Type): unknown {
  let example: unknown;
  for (const { name, args, span } of annotations) {
    const place = PLACES.get(name.text);
    const [first] = args;
    if (!place) {
      const suggestions = context.near(name.text, () => PLACES.keys());
      context.report(
        "E020",
        `Unknown annotation: @${name.text}. There are @example, @source and @sink`,
        name.span,
        suggestions,
      );
    } else if (place !== on) context.report("E020", `@${name.text} belongs before an '${place}'`, span);
    else if (name.text !== "example") {
      const isNamed = first?.value.kind === "literal" && first.value.type === "string" && !first.name;
      if (!isNamed || args.slice(1).some((arg) => !arg.name)) {
        context.report("E020", `@${name.text} takes a quoted name, then any 'name: value' settings`, span);
      }
    } else if (!first || first.name || args.length > 1) context.report("E020", "@example takes one value", span);
    else {
      checkExample(context, first.value, type);
      example = literalValue(first.value);
    }
  }
  return example;
}

/** An example is no part of the pipeline, so its nodes are taken out again. */
function checkExample(context: Context, value: Expression, type?: Type): void {
  const { size } = context.build;
  if (type) checkAs(context, value, type, "the example");
  else checkExpression(context, value);
  context.build.shrink(size);
}

function literalValue(syntax: Expression): unknown {
  if (syntax.kind === "literal") return syntax.value;
  if (syntax.kind === "list") {
    const items = syntax.items.map(literalValue);
    return allKnown(items) ? items : undefined;
  }
  if (syntax.kind !== "record") return undefined;
  const entries = syntax.fields.map(({ name, value }) => [name.text, literalValue(value)]);
  return entries.every(([, value]) => value !== undefined) ? Object.fromEntries(entries) : undefined;
}
