import type { Expression, Syntax } from "../syntax/tree.js";
import { BOOLEAN, listOf } from "../types/build.js";
import { briefType } from "../types/print.js";
import type { Checked, Context, Definition } from "./context.js";
import { hintAtDefault } from "./explain.js";
import { checkCondition, checkExpression } from "./expression.js";
import { resolveType } from "./type-syntax.js";

/** Checks a lambda that nothing will call, for the errors inside it. */
export function checkStrayLambda(context: Context, syntax: Syntax<"lambda">, isAtFault: boolean): undefined {
  if (isAtFault) context.report("E011", "A lambda can only be an argument of filter, map, all or any", syntax.span);
  const params = syntax.params.map(({ name, type: written }): Definition => {
    const type = written && resolveType(context, written);
    return { kind: "parameter", name, type, term: type && context.build.placeholder(type) };
  });
  context.scoped(params, () => checkExpression(context, syntax.body));
  return undefined;
}

/** `filter`, `map`, `all` or `any`. */
export function checkHigherOrder(context: Context, name: string, list: Expression, lambda: Expression): Checked {
  const { build } = context;
  let items = checkExpression(context, list);
  if (items && items.type.kind !== "list") {
    items = context.mismatch("a List", items.type, list.span, ` for 'items' of ${name}${hintAtDefault(items.type)}`);
  }
  const failed = (): Checked =>
    name === "all" || name === "any" ? build.placeholder(BOOLEAN) : name === "map" ? undefined : items;
  if (lambda.kind !== "lambda") {
    const isFunction = lambda.kind === "name" && context.functions.byName.has(lambda.name.text);
    const given = isFunction ? undefined : checkExpression(context, lambda);
    const example = isFunction ? `(x) => ${lambda.name.text}(x)` : "(x) => …";
    const got = given ? `, got ${briefType(given.type)}` : "";
    if (given || isFunction)
      context.report("E010", `Type mismatch: expected a lambda, as ${example}${got}`, lambda.span);
    return failed();
  }
  const [param, ...others] = lambda.params;
  if (others.length > 0 || !param) {
    context.report("E015", `The lambda of ${name} takes 1 parameter, got ${lambda.params.length}`, lambda.span);
  }
  if (items?.type.kind !== "list" || others.length > 0 || !param) {
    checkStrayLambda(context, lambda, false);
    return failed();
  }

  const outer = build.within;
  const declared = param.type && resolveType(context, param.type);
  build.within = build.size;
  const item = build.add({ kind: "item" }, items.type.item);
  const term = param.type
    ? declared && context.coerce(item, declared, param.type.span, "the lambda's parameter")
    : item;
  let body = context.scoped([{ kind: "parameter", name: param.name, term, type: term?.type }], () =>
    name === "map"
      ? checkExpression(context, lambda.body)
      : checkCondition(context, lambda.body, `the lambda of ${name}`),
  );
  if (body && body.index < item.index) body = build.copy(body);
  build.within = outer;
  if (!body) return failed();
  const each = build.add({ kind: "each", item: item.index, body: body.index }, listOf(body.type), [items]);
  return name === "map" ? each : build.apply(name, name === "filter" ? items.type : BOOLEAN, [items, each]);
}
