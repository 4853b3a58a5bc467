import type { CallOptions } from "../graph/graph.js";
import type { Expression, Syntax } from "../syntax/tree.js";
import { recordOf, STRING } from "../types/build.js";
import { fits } from "../types/fits.js";
import { briefType, qualifiedName } from "../types/print.js";
import type { Signature, Type } from "../types/type.js";
import { unionOf } from "../types/union.js";
import type { Checked, Context } from "./context.js";
import { explainMisfit } from "./explain.js";
import { checkAs, checkExpression } from "./expression.js";
import type { Callable } from "./functions.js";
import { checkStrayLambda } from "./lambda.js";
import { checkLibraryCall } from "./library-call.js";
import { readOptions, type Settings, warnOfLimiters } from "./options.js";
import { resolveFunction } from "./resolve.js";
import { allKnown } from "./type-syntax.js";

/** What `on_error: wrap` gives for a failure. */
const FAILURE = recordOf([
  { name: "error", type: STRING },
  { name: "module", type: STRING },
]);

export function checkCall(context: Context, syntax: Syntax<"call">): Checked {
  const callable = resolveFunction(context, syntax.path);
  const settings = readOptions(context, syntax.options);
  if (!callable || !hasRightCount(context, callable, syntax)) {
    for (const arg of [...syntax.args, ...(settings.fallback ? [settings.fallback] : [])]) {
      if (arg.kind === "lambda") checkStrayLambda(context, arg, false);
      else checkExpression(context, arg);
    }
    return callable?.kind === "module" ? context.build.placeholder(resultType(callable.about, settings)) : undefined;
  }
  const term =
    callable.kind === "module"
      ? checkModuleCall(context, callable.about, syntax, settings)
      : checkLibraryCall(context, callable.about, syntax.args);
  if (term && settings.lazy) context.lazyCalls.add(term.index);
  return term;
}

function hasRightCount(context: Context, callable: Callable, { args, span }: Syntax<"call">): boolean {
  const { name, params } = callable.about;
  const most = params.length;
  const least =
    callable.kind === "library"
      ? most
      : callable.about.params.findLastIndex(({ type }) => type.kind !== "optional") + 1;
  if (args.length >= least && args.length <= most) return true;
  const count = `${least === most ? most : `${least} to ${most}`} argument${most === 1 ? "" : "s"}`;
  const shown = params.map(
    (param) => `${param.name}: ${typeof param.type === "string" ? param.type : briefType(param.type, 40)}`,
  );
  context.report(
    "E015",
    `Function ${name} expects ${count}, got ${args.length}. It is ${name}(${shown.join(", ")})`,
    span,
  );
  return false;
}

function resultType({ returns }: Signature, { options }: Settings): Type {
  return options.onError === "wrap" ? unionOf([returns, FAILURE]) : returns;
}

function checkModuleCall(context: Context, about: Signature, syntax: Syntax<"call">, settings: Settings): Checked {
  const { build } = context;
  const module = qualifiedName(about);
  const args = about.params.map(({ name, type }, index) => {
    const arg = syntax.args[index];
    return arg ? checkAs(context, arg, type, `'${name}' of ${about.name}`) : build.literal(null, type);
  });
  const type = resultType(about, settings);
  const options: CallOptions = { ...settings.options };
  const fallback = settings.fallback && checkFallback(context, settings.fallback, about.returns);
  if (fallback) options.fallback = build.convert(fallback, type).index;
  warnOfLimiters(context, module, settings, syntax.options);
  return allKnown(args) ? build.add({ kind: "call", module, options }, type, args) : build.placeholder(type);
}

function checkFallback(context: Context, syntax: Expression, type: Type): Checked {
  const term = checkExpression(context, syntax, type);
  if (!term || fits(term.type, type)) return term && context.build.convert(term, type);
  const message = `Fallback type mismatch: expected ${briefType(type)}, got ${briefType(term.type)}`;
  return context.report("E017", message + explainMisfit(term.type, type), syntax.span);
}
