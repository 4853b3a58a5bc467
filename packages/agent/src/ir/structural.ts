import type { Operation, Result } from "effection";
import type { Budget } from "./budget.js";
import { IrError } from "./errors.js";
import { type Fields, isRecord } from "./nodes.js";
import { binary, join, thrown, wrongType } from "./values.js";

/** The place where an operation is evaluated. */
export interface Frame {
  readonly budget: Budget;
  evaluate(expression: unknown, bindings?: [name: string, value: unknown][]): Operation<unknown>;
  call(fn: unknown, args: unknown[]): Operation<unknown>;
}

const JOINED_FIELD: Record<string, string> = { concat: "parts", "concat-arrays": "arrays", "merge-objects": "objects" };

function nameIn(id: string, fields: Fields, key: string): string {
  const name = fields[key];
  if (typeof name !== "string") throw wrongType(id, `a string as '${key}'`);
  return name;
}

function* each(id: string, fields: Fields, key: string, frame: Frame): Operation<unknown[]> {
  const expressions = fields[key];
  if (!Array.isArray(expressions)) throw wrongType(id, `a list as '${key}'`);
  const values = [];
  for (const expression of expressions) values.push(yield* frame.evaluate(expression));
  return values;
}

function* settle(operation: Operation<unknown>): Operation<Result<unknown>> {
  try {
    return { ok: true, value: yield* operation };
  } catch (error) {
    return { ok: false, error: error as Error };
  }
}

function* attempt(fields: Fields, { evaluate, budget }: Frame): Operation<unknown> {
  const bind = (name: unknown, value: unknown): [string, unknown][] =>
    typeof name === "string" ? [[name, value]] : [];
  let outcome = yield* settle(evaluate(fields.body));
  if (!outcome.ok && fields.catchBody !== undefined) {
    const { error } = outcome;
    // Making an error costs far more than a step.
    budget.work(10_000);
    if (error instanceof IrError || error?.name === "EffectError") {
      const caught = { message: error.message, name: error.name };
      outcome = yield* settle(evaluate(fields.catchBody, bind(fields.catchParam, caught)));
    }
  }
  if (fields.finally !== undefined) {
    yield* evaluate(fields.finally, outcome.ok ? bind(fields.finallyPayload, outcome.value) : []);
  }
  if (!outcome.ok) throw outcome.error;
  return outcome.value;
}

export function* evaluateStructural(id: string, fields: Fields, frame: Frame): Operation<unknown> {
  const { evaluate, budget } = frame;
  switch (id) {
    case "let":
      return yield* evaluate(fields.body, [[nameIn(id, fields, "name"), yield* evaluate(fields.value)]]);
    case "seq":
      return (yield* each(id, fields, "exprs", frame)).at(-1) ?? null;
    case "if":
      return yield* evaluate((yield* evaluate(fields.condition)) ? fields.then : (fields.else ?? null));
    case "while": {
      let last: unknown;
      while (yield* evaluate(fields.condition)) last = (yield* each(id, fields, "exprs", frame)).at(-1);
      return last ?? null;
    }
    case "call":
      return yield* frame.call(yield* evaluate(fields.fn), yield* each(id, fields, "args", frame));
    case "get": {
      const object = yield* evaluate(fields.obj);
      const key = nameIn(id, fields, "key");
      return isRecord(object) && Object.hasOwn(object, key) ? (object[key] ?? null) : null;
    }
    case "and":
      return (yield* evaluate(fields.a)) && (yield* evaluate(fields.b));
    case "or":
      return (yield* evaluate(fields.a)) || (yield* evaluate(fields.b));
    case "not":
      return !(yield* evaluate(fields.a));
    case "neg": {
      const a = yield* evaluate(fields.a);
      if (typeof a !== "number") throw wrongType(id, "a number");
      return -a;
    }
    case "construct": {
      const keys = Object.keys(fields);
      budget.work(keys.length * 64);
      const entries = [];
      for (const key of keys.sort()) entries.push([key, yield* evaluate(fields[key])]);
      return budget.built(Object.fromEntries(entries));
    }
    case "array":
      return budget.built(yield* each(id, fields, "items", frame));
    case "concat":
    case "concat-arrays":
    case "merge-objects":
      return budget.built(join(id, yield* each(id, fields, JOINED_FIELD[id] as string, frame), budget));
    case "throw":
      throw thrown(yield* evaluate(fields.message), budget);
    case "try":
      return yield* attempt(fields, frame);
    default:
      return binary(id, yield* evaluate(fields.a), yield* evaluate(fields.b), budget);
  }
}
