import type { Builder, Term } from "../graph/builder.js";
import type { Expression, Option } from "../syntax/tree.js";
import { BOOLEAN, NEVER, recordOf, STRING } from "../types/build.js";
import { fits } from "../types/fits.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import { unionOf } from "../types/union.js";
import { zeroOf } from "../values/zero.js";
import type { Checked, Context } from "./context.js";
import { explainMisfit } from "./explain.js";
import { checkExpression } from "./expression.js";
import type { Settings } from "./options.js";
import { READERS } from "./settings.js";

/** What `on_error: wrap` gives for a failure. */
const FAILURE = recordOf([
  { name: "error", type: STRING },
  { name: "module", type: STRING },
]);

/** The type of a call of something that returns this type. */
export function resultType(returns: Type, { options }: Settings): Type {
  return options.onError === "wrap" ? unionOf([returns, FAILURE]) : returns;
}

export function checkFallback(context: Context, syntax: Expression, type: Type): Checked {
  const term = checkExpression(context, syntax, type);
  if (!term || fits(term.type, type)) return term && context.build.convert(term, type);
  const message = `Fallback type mismatch: expected ${briefType(type)}, got ${briefType(term.type)}`;
  return context.report("E017", message + explainMisfit(term.type, type), syntax.span);
}

/**
 * Applies `fallback` and `on_error` to a call of the standard library. Whether one fails can be told from its
 * arguments, so this is a choice between two values. Options about time and load mean nothing for it.
 */
export function guardLibraryCall(
  context: Context,
  name: string,
  call: Term,
  settings: Settings,
  written: Option[],
): Term {
  const { build } = context;
  const { onError = "propagate" } = settings.options;
  for (const { text, span } of written.map((option) => option.name)) {
    if (text === "on_error" ? onError !== "log" : !READERS.get(text)?.key) continue;
    const effect = text === "on_error" ? "'on_error: log' acts as 'skip'" : `'${text}' has no effect`;
    context.report("W001", `${effect} on ${name}, which is a library function and not a module`, span);
  }
  const type = resultType(call.type, settings);
  const fallback = settings.fallback && checkFallback(context, settings.fallback, call.type);
  const failure = fallback || onError !== "propagate" ? failureOf(build, name, call) : undefined;
  if (!failure || type.kind === "never") return build.convert(call, type);
  const instead =
    fallback ??
    (onError === "wrap"
      ? build.literal({ error: failure.message, module: name }, FAILURE)
      : build.literal(zeroOf(type), type));
  return build.choose(failure.condition, instead, call, type);
}

function failureOf(build: Builder, name: string, call: Term): { condition: Term; message: string } | undefined {
  const { nodes } = build.graph;
  const [first, second] = (nodes[call.index]?.args ?? []).map((index) => ({
    index,
    type: nodes[index]?.type ?? NEVER,
  }));
  if (first && (name === "list-first" || name === "list-last")) {
    return {
      condition: build.apply("list-is-empty", BOOLEAN, [first]),
      message: `Cannot take ${name} of an empty list`,
    };
  }
  if (!second || (name !== "divide" && name !== "modulo")) return undefined;
  const zero = build.literal(0, second.type.kind === "list" ? second.type.item : second.type);
  const condition = build.apply(second.type.kind === "list" ? "list-contains" : "eq", BOOLEAN, [second, zero]);
  return { condition, message: "Division by zero" };
}
