import type { Term } from "../graph/builder.js";
import { BOOLEAN, FLOAT, INT, listOf } from "../types/build.js";
import { fits } from "../types/fits.js";
import type { Type } from "../types/type.js";
import type { Context } from "./context.js";

/** Int or Float, whichever the type fits first. */
export const numberType = (type: Type): Type | undefined => [INT, FLOAT].find((number) => fits(type, number));

/** What a numeric function takes a value as: a number, or a list of numbers to map over. */
export function numericType(type: Type): Type | undefined {
  if (type.kind !== "list") return numberType(type);
  const item = numberType(type.item);
  return item && listOf(item);
}

/** The numeric functions whose result does not depend on their arguments' types. */
const FIXED = new Map<string, Type>([
  ...["gt", "lt", "gte", "lte", "eq-int"].map((name) => [name, BOOLEAN] as const),
  ...["round", "to-int"].map((name) => [name, INT] as const),
  ["to-float", FLOAT],
]);

/** Applies a numeric function to values that each have a `numericType`. */
export function applyNumeric({ build }: Context, name: string, operands: Term[]): Term {
  const args = operands.map((term) => build.convert(term, numericType(term.type) ?? FLOAT));
  const isFloat = args.some(({ type }) => (type.kind === "list" ? type.item : type).kind === "float");
  const each = FIXED.get(name) ?? (isFloat ? FLOAT : INT);
  if (args.every(({ type }) => type.kind !== "list")) return build.apply(name, each, args);
  return { ...build.apply(name, listOf(each), args), perRow: true };
}
