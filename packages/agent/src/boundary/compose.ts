import { fatal } from "../ir/errors.js";
import { asNode, fieldsOf, type IrFunction, isRecord, isStructural, mapExpressions, structural } from "../ir/nodes.js";

function refuse(rule: string): never {
  throw fatal("MalformedIR", `Middleware that is added to other middleware must ${rule}.`);
}

/** An expression whose value is this one, even if it looks like a node. */
function constant(value: unknown): unknown {
  return asNode(value) ? structural("get", { obj: { value }, key: "value" }) : value;
}

/** The expression that evaluates to what this effect data resolves to. */
function asExpression(data: unknown): unknown {
  const node = asNode(data);
  if (node) return node.tisyn === "quote" ? constant(node.expr) : node;
  if (Array.isArray(data)) return structural("array", { items: data.map(asExpression) });
  if (!isRecord(data)) return data;
  const entries = Object.entries(data).map(([key, value]) => [key, asExpression(value)]);
  return structural("construct", Object.fromEntries(entries));
}

/** The IR cannot index an array, so the two halves of a dispatch must be there to see. */
function pairIn(data: unknown): unknown[] {
  const expression = asExpression(data);
  const node = asNode(expression);
  const quoted = Array.isArray(expression) ? expression.map(constant) : undefined;
  const items = node?.tisyn === "eval" && node.id === "array" ? fieldsOf(node).items : quoted;
  return Array.isArray(items) && items.length === 2 ? items : refuse("write each dispatch's data as a pair");
}

/**
 * Makes one ordinary function of two, which any peer can evaluate: each dispatch in `newer` becomes a call of `older`.
 * So `older` has the last word, and nothing that `newer` rewrites gets past it. A function made at run time could
 * hold a dispatch that was not replaced, so `newer` may call only those that it spells out.
 */
export function compose(older: IrFunction, newer: IrFunction): IrFunction {
  const written = JSON.stringify([older, newer]);
  let longest = 0;
  for (const [run] of written.matchAll(/\$+/g)) longest = Math.max(longest, run.length);
  const olderName = "$".repeat(longest + 1);
  const functionNames = new Set<unknown>();
  const otherNames = new Set<unknown>();
  const calledNames = new Set<unknown>();

  function rewrite(expression: unknown): unknown {
    const node = asNode(expression);
    if (node?.tisyn === "fn") {
      for (const name of node.params) otherNames.add(name);
      return { ...node, body: rewrite(node.body) };
    }
    if (node?.tisyn !== "eval") return expression;
    if (node.id === "dispatch") {
      return structural("call", { fn: { tisyn: "ref", name: olderName }, args: pairIn(node.data).map(rewrite) });
    }
    if (!isStructural(node.id)) refuse("have no effect but 'dispatch'");
    const { name, value, fn, catchParam, finallyPayload } = fieldsOf(node);
    if (node.id === "let") (asNode(value)?.tisyn === "fn" ? functionNames : otherNames).add(name);
    if (node.id === "try") otherNames.add(catchParam).add(finallyPayload);
    const called = asNode(fn);
    if (node.id === "call" && called?.tisyn !== "fn") calledNames.add(called?.tisyn === "ref" ? called.name : null);
    return structural(node.id, mapExpressions(node, rewrite));
  }

  const { params, body } = rewrite(newer) as IrFunction;
  if ([...calledNames].some((name) => name === null || !functionNames.has(name) || otherNames.has(name))) {
    refuse("call only functions that are written in place or named by 'let'");
  }
  return { tisyn: "fn", params, body: structural("let", { name: olderName, value: older, body }) };
}
