import { fatal } from "./errors.js";
import { asNode, fieldsOf, type IrEval, type IrFunction, type IrNode, isStructural, mapExpressions } from "./nodes.js";

export const MOST_LEVELS = 1000;
const MOST_VALUES = 200_000;
const SHOWN_KEYS = 8;

function isName(value: unknown): boolean {
  return typeof value === "string" && value !== "";
}

function shapeFault(node: IrNode): string | undefined {
  switch (node.tisyn) {
    case "ref":
      return isName(node.name) ? undefined : "a ref's 'name' must be a non-empty string";
    case "quote":
      return node.expr === undefined ? "a quote needs 'expr'" : undefined;
    case "eval":
      if (!isName(node.id)) return "an eval's 'id' must be a non-empty string";
      return node.data === undefined ? "an eval needs 'data'" : undefined;
    case "fn": {
      const { params } = node;
      const distinct = Array.isArray(params) && params.every(isName) && new Set(params).size === params.length;
      if (!distinct) return "an fn's 'params' must be distinct non-empty strings";
      return node.body === undefined ? "an fn needs 'body'" : undefined;
    }
  }
}

function tryFault(node: IrEval): string | undefined {
  const fields = fieldsOf(node);
  if (fields.catchBody === undefined && fields.finally === undefined) return "'try' needs 'catchBody' or 'finally'";
  for (const [name, clause] of Object.entries({ catchParam: "catchBody", finallyPayload: "finally" })) {
    if (fields[name] === undefined) continue;
    if (!isName(fields[name])) return `'${name}' must be a non-empty string`;
    if (fields[clause] === undefined) return `'${name}' needs '${clause}'`;
  }
  return undefined;
}

function grammarFault(node: IrNode): string | undefined {
  if (node.tisyn !== "eval" || !isStructural(node.id)) return undefined;
  if (asNode(node.data)?.tisyn !== "quote") return `the 'data' of '${node.id}' must be a quote`;
  let fault: string | undefined;
  mapExpressions(node, (expression, field) => {
    if (asNode(expression)?.tisyn === "quote") fault ??= `'${field.slice(0, 64)}' of '${node.id}' must not be a quote`;
  });
  return fault ?? (node.id === "try" ? tryFault(node) : undefined);
}

/** Throws `MalformedIR`, saying where, unless the whole tree is well formed, quoted parts included. */
export function checkFunction(root: unknown): asserts root is IrFunction {
  const path: string[] = [];
  let values = 0;

  function refuse(fault: string): never {
    const keys = path.slice(-SHOWN_KEYS).map((key) => key.slice(0, 32));
    const place = path.length === 0 ? "the root" : `'${path.length > SHOWN_KEYS ? "…" : ""}${keys.join(".")}'`;
    throw fatal("MalformedIR", `Malformed IR at ${place}: ${fault}.`.toWellFormed());
  }

  function visit(value: unknown): void {
    if (++values > MOST_VALUES) refuse(`it has more than ${MOST_VALUES} values`);
    if (["function", "symbol", "bigint"].includes(typeof value)) refuse(`a ${typeof value} is not JSON`);
    if (typeof value !== "object" || value === null) return;
    if (path.length >= MOST_LEVELS) refuse(`it is nested more than ${MOST_LEVELS} levels deep`);
    for (const key of Object.keys(value)) {
      path.push(key);
      visit(Reflect.get(value, key));
      path.pop();
    }
    const node = asNode(value);
    const fault = node && (shapeFault(node) ?? grammarFault(node));
    if (fault) refuse(fault);
  }

  if (asNode(root)?.tisyn !== "fn") refuse("it must be an fn");
  visit(root);
}
