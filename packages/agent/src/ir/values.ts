import { type Budget, VALUE_SIZE } from "./budget.js";
import { IrError } from "./errors.js";
import { isRecord } from "./nodes.js";

type Arithmetic = (a: number, b: number) => number | boolean;

function divisor(b: number): number {
  if (b === 0) throw new IrError("DivisionByZero", "Division by zero.");
  return b;
}

const ARITHMETIC: Record<string, Arithmetic> = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  div: (a, b) => a / divisor(b),
  mod: (a, b) => a % divisor(b),
  gt: (a, b) => a > b,
  gte: (a, b) => a >= b,
  lt: (a, b) => a < b,
  lte: (a, b) => a <= b,
};

export function wrongType(id: string, wanted: string): IrError {
  return new IrError("TypeError", `'${id}' needs ${wanted}.`);
}

/** `undefined`, which only a payload passed by reference has, is the `null` that it would be on the wire. */
function equal(a: unknown, b: unknown, budget: Budget): boolean {
  budget.work(VALUE_SIZE + (typeof a === "string" && typeof b === "string" ? Math.min(a.length, b.length) : 0));
  if ((a ?? null) === (b ?? null)) return true;
  if (Array.isArray(a) && Array.isArray(b)) {
    return a.length === b.length && a.every((item, index) => equal(item, b[index], budget));
  }
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  const count = Object.keys(b).length;
  budget.work((keys.length + count) * 4 * VALUE_SIZE);
  return keys.length === count && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key], budget));
}

/** The operations on two evaluated operands. */
export function binary(id: string, a: unknown, b: unknown, budget: Budget): unknown {
  if (id === "eq" || id === "neq") return equal(budget.built(a), b, budget) === (id === "eq");
  if (typeof a !== "number" || typeof b !== "number") throw wrongType(id, "numbers");
  return ARITHMETIC[id]?.(a, b);
}

function text(id: string, value: unknown, budget: Budget): string {
  budget.work(budget.sizeOf(value));
  try {
    return String(value ?? null);
  } catch {
    throw wrongType(id, "values that can be written as text");
  }
}

/** `concat`, `concat-arrays` and `merge-objects`. The work is paid for before it is done. */
export function join(id: string, parts: unknown[], budget: Budget): unknown {
  if (id === "concat") return parts.map((part) => text(id, part, budget)).join("");
  if (id === "concat-arrays") {
    if (!parts.every(Array.isArray)) throw wrongType(id, "arrays");
    for (const part of parts) budget.work(part.length * VALUE_SIZE);
    return parts.flat();
  }
  if (!parts.every(isRecord)) throw wrongType(id, "objects");
  const entries = parts.flatMap((part) => {
    const own = Object.entries(part);
    budget.work(own.length * 16 * VALUE_SIZE);
    return own;
  });
  return Object.fromEntries(entries);
}

export function thrown(value: unknown, budget: Budget): IrError {
  if (isRecord(value) && typeof value.message === "string") {
    return new IrError(typeof value.name === "string" ? value.name : "ExplicitThrow", value.message);
  }
  return new IrError("ExplicitThrow", text("throw", value, budget));
}
