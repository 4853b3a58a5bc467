import type { CallOptions } from "../graph/graph.js";
import type { Syntax } from "../syntax/tree.js";
import { briefType, qualifiedName } from "../types/print.js";
import type { Signature } from "../types/type.js";
import type { Checked, Context } from "./context.js";
import { checkAs, checkExpression } from "./expression.js";
import { checkFallback, guardLibraryCall, resultType } from "./failure.js";
import type { Callable } from "./functions.js";
import { checkWithIt } from "./implicit-it.js";
import { checkStrayLambda } from "./lambda.js";
import { checkLibraryCall } from "./library-call.js";
import { readOptions, type Settings, warnOfLimiters } from "./options.js";
import { resolveFunction } from "./resolve.js";
import { allKnown } from "./type-syntax.js";

export function checkCall(context: Context, syntax: Syntax<"call">): Checked {
  const callable = resolveFunction(context, syntax.path);
  const settings = readOptions(context, syntax.options);
  if (!callable || !hasRightCount(context, callable, syntax)) {
    const mayTakeIt = !callable || callable.about.namespace === "stdlib.collection";
    for (const [index, arg] of [...syntax.args, ...(settings.fallback ? [settings.fallback] : [])].entries()) {
      if (arg.kind === "lambda") checkStrayLambda(context, arg, false);
      else if (callable?.kind === "module") checkExpression(context, arg, callable.about.params[index]?.type);
      else if (!mayTakeIt || arg === syntax.args[0]) checkExpression(context, arg);
      else checkWithIt(context, arg, undefined);
    }
    return callable?.kind === "module"
      ? context.build.placeholder(resultType(callable.about.returns, settings))
      : undefined;
  }
  if (settings.lazy) context.lazyCalls.add(syntax);
  if (callable.kind === "module") return checkModuleCall(context, callable.about, syntax, settings);
  const call = checkLibraryCall(context, callable.about, syntax.args);
  return call && guardLibraryCall(context, callable.about.name, call, settings, syntax.options);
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

function checkModuleCall(context: Context, about: Signature, syntax: Syntax<"call">, settings: Settings): Checked {
  const { build } = context;
  const module = qualifiedName(about);
  const args = about.params.map(({ name, type }, index) => {
    const arg = syntax.args[index];
    return arg ? checkAs(context, arg, type, `'${name}' of ${about.name}`) : build.literal(null, type);
  });
  const type = resultType(about.returns, settings);
  const options: CallOptions = { ...settings.options };
  const fallback = settings.fallback && checkFallback(context, settings.fallback, about.returns);
  if (fallback) options.fallback = build.convert(fallback, type).index;
  warnOfLimiters(context, module, settings, syntax.options);
  return allKnown(args) ? build.add({ kind: "call", module, options }, type, args) : build.placeholder(type);
}
