import type { Operation } from "effection";
import type { Dispatch } from "../dispatch/chain.js";
import { createBudget } from "./budget.js";
import { fatal, IrError, shown } from "./errors.js";
import { asNode, fieldsOf, type IrFunction, isRecord, isStructural } from "./nodes.js";
import { evaluateStructural } from "./structural.js";
import { checkFunction } from "./validate.js";

const MOST_DEPTH = 500;

type Bindings = { readonly own: ReadonlyMap<string, unknown>; readonly outer: Bindings } | undefined;

function lookUp(name: string, bindings: Bindings): unknown {
  for (let scope = bindings; scope; scope = scope.outer) if (scope.own.has(name)) return scope.own.get(name);
  throw new IrError("UnboundVariable", `Unbound variable ${shown(name)}.`);
}

/** Calls a function that has been validated. Each effect goes to `perform`, with its data resolved. */
export function interpret(root: IrFunction, rootArgs: unknown[], perform: Dispatch): Operation<unknown> {
  const budget = createBudget();
  const callable = new WeakSet<object>([root]);

  function enter(depth: number): void {
    budget.step();
    if (depth > MOST_DEPTH) throw fatal("LimitExceeded", `The IR went more than ${MOST_DEPTH} expressions deep.`);
  }

  /** A function may have been built while running, or have come in a payload, so each is checked once. */
  function asFunction(value: unknown): IrFunction {
    if (!callable.has(value as object)) {
      budget.work(budget.sizeOf(value) * 8);
      try {
        checkFunction(value);
      } catch {
        throw new IrError("NotCallable", "'call' needs a function.");
      }
      callable.add(value);
    }
    return value as IrFunction;
  }

  function* call(fn: unknown, args: unknown[], outer: Bindings, depth: number): Operation<unknown> {
    const { params, body } = asFunction(fn);
    if (params.length !== args.length) {
      throw new IrError("ArityMismatch", `A function of ${params.length} parameters was given ${args.length}.`);
    }
    return yield* evaluate(body, { own: new Map(params.map((name, index) => [name, args[index]])), outer }, depth);
  }

  /** Effect data: literals are entered, and whatever a node gives is not looked at again. */
  function* resolve(data: unknown, bindings: Bindings, depth: number): Operation<unknown> {
    if (asNode(data) || typeof data !== "object" || data === null)
      return yield* evaluate(data ?? null, bindings, depth);
    enter(depth);
    const keys = isRecord(data) ? Object.keys(data).sort() : Object.keys(data);
    budget.work(keys.length * 64);
    const entries = [];
    for (const key of keys) entries.push([key, yield* resolve(Reflect.get(data, key), bindings, depth + 1)]);
    return budget.built(isRecord(data) ? Object.fromEntries(entries) : entries.map(([, value]) => value));
  }

  function* evaluate(expression: unknown, bindings: Bindings, depth: number): Operation<unknown> {
    enter(depth);
    if (expression === undefined) throw new IrError("TypeError", "An operand is missing.");
    const node = asNode(expression);
    if (!node || node.tisyn === "fn") return expression;
    if (node.tisyn === "quote") return node.expr;
    if (node.tisyn === "ref") return lookUp(node.name, bindings);
    if (!isStructural(node.id)) return yield* perform(node.id, yield* resolve(node.data, bindings, depth + 1));
    return yield* evaluateStructural(node.id, fieldsOf(node), {
      budget,
      evaluate: (inner, own) => evaluate(inner, own ? { own: new Map(own), outer: bindings } : bindings, depth + 1),
      call: (fn, args) => call(fn, args, bindings, depth + 1),
    });
  }

  return call(root, rootArgs, undefined, 0);
}
