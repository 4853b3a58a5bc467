import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { type Budget, reserveList, ValueError } from "./limits.js";

/** A function of one or two numbers. `whole` says that the result is an Int. */
type Numeric = (a: number, b: number, whole: boolean) => number | boolean;

export type Binary = (a: Value, b: Value, budget: Budget) => Value;

export const numericFunctions: ReadonlyMap<string, Numeric> = new Map(
  Object.entries<Numeric>({
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    // Taking the remainder off first keeps a large quotient exact.
    divide: (a, b, whole) => (whole ? a - (a % b) : a) / divisor(b),
    modulo: (a, b) => a % divisor(b),
    max: (a, b) => Math.max(a, b),
    min: (a, b) => Math.min(a, b),
    abs: (a) => Math.abs(a),
    negate: (a) => -a,
    round: (a) => Math.round(a),
    "to-int": (a) => Math.trunc(a),
    "to-float": (a) => a,
    gt: (a, b) => a > b,
    lt: (a, b) => a < b,
    gte: (a, b) => a >= b,
    lte: (a, b) => a <= b,
    "eq-int": (a, b) => a === b,
  }),
);

function divisor(value: number): number {
  if (value === 0) throw new ValueError("Division by zero");
  return value;
}

/** Refuses a result that its type cannot hold exactly, and turns -0 into 0. */
export function checkNumber(result: number, whole: boolean, operation: string): number {
  if (whole ? Number.isSafeInteger(result) : Number.isFinite(result)) return result + 0;
  throw new ValueError(
    whole
      ? `Integer overflow in ${operation}: the result is outside the safe integers (±9,007,199,254,740,991)`
      : `Float overflow in ${operation}: the result is too large`,
  );
}

/** Maps a function of scalars over those arguments that are lists, for as many levels as its result has. */
export function lift(
  name: string,
  types: Type[],
  result: Type,
  scalar: (types: Type[], result: Type) => Binary,
): Binary {
  if (result.kind !== "list") return scalar(types, result);
  const [overA, overB] = types.map((type) => type.kind === "list");
  const itemTypes = types.map((type) => (type.kind === "list" ? type.item : type));
  const inner = lift(name, itemTypes, result.item, scalar);
  return (a, b, budget) => {
    const [as, bs] = [a as Value[], b as Value[]];
    if (overA && overB && as.length !== bs.length) {
      throw new ValueError(`Cannot apply ${name} to lists of different lengths: ${as.length} and ${bs.length}`);
    }
    const items = overA ? as : bs;
    reserveList(items.length, budget);
    return items.map((_, at) => inner(overA ? (as[at] as Value) : a, overB ? (bs[at] as Value) : b, budget));
  };
}
