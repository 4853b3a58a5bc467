import type { Term } from "../graph/builder.js";
import type { Span } from "../graph/graph.js";
import { between, type Expression, type Syntax } from "../syntax/tree.js";
import { BOOLEAN, listOf } from "../types/build.js";
import type { Checked, Context, Definition } from "./context.js";
import { hintAtDefault } from "./explain.js";
import { checkExpression } from "./expression.js";
import { checkImplicitBody } from "./implicit-it.js";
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

/** `xs filter a map b`, from the left. */
export function checkInfix(context: Context, { first, links }: Syntax<"infix">): Checked {
  let term = checkExpression(context, first);
  let { span } = first;
  for (const { operator, operand } of links) {
    term = checkHigherOrder(context, operator.text, term, span, operand);
    span = between(span, operand.span);
    const target = context.functions.byFullName.get(`stdlib.collection.${operator.text}`);
    if (target) context.findings?.names.push({ span: operator.span, target });
  }
  return term;
}

/** The value of a lambda, written out or with `it`, for an item. */
function checkBody(context: Context, name: string, lambda: Expression, item: Term | undefined): Checked {
  if (lambda.kind !== "lambda") return checkImplicitBody(context, lambda, item);
  const [param, ...others] = lambda.params;
  if (others.length > 0 || !param) {
    context.report("E015", `The lambda of ${name} takes 1 parameter, got ${lambda.params.length}`, lambda.span);
  }
  if (!item || others.length > 0 || !param) return checkStrayLambda(context, lambda, false);
  const declared = param.type && resolveType(context, param.type);
  const term = param.type
    ? declared && context.coerce(item, declared, param.type.span, "the lambda's parameter")
    : item;
  return context.scoped([{ kind: "parameter", name: param.name, term, type: term?.type }], () =>
    checkExpression(context, lambda.body, name === "map" ? undefined : BOOLEAN),
  );
}

/** `filter`, `map`, `all` or `any`, on a list that is written at `span`. */
export function checkHigherOrder(
  context: Context,
  name: string,
  list: Checked,
  span: Span,
  lambda: Expression,
): Checked {
  const { build } = context;
  let items = list;
  if (items && items.type.kind !== "list") {
    items = context.mismatch("a List", items.type, span, ` for 'items' of ${name}${hintAtDefault(items.type)}`);
  }
  const failed = (): Checked =>
    name === "all" || name === "any" ? build.placeholder(BOOLEAN) : name === "map" ? undefined : items;
  if (items?.type.kind !== "list") {
    checkBody(context, name, lambda, undefined);
    return failed();
  }

  const outer = build.within;
  build.within = build.size;
  const item = build.add({ kind: "item" }, items.type.item);
  let body = checkBody(context, name, lambda, item);
  const written = lambda.kind === "lambda" ? lambda.body : lambda;
  if (name !== "map") body = context.coerce(body, BOOLEAN, written.span, `the lambda of ${name}`);
  if (body && body.index < item.index) body = build.copy(body);
  build.within = outer;
  if (!body) return failed();
  const each = build.add({ kind: "each", item: item.index, body: body.index }, listOf(body.type), [items]);
  return name === "map" ? each : build.apply(name, name === "filter" ? items.type : BOOLEAN, [items, each]);
}
