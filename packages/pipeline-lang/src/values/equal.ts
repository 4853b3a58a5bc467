import type { Value } from "../graph/graph.js";
import { fits } from "../types/fits.js";
import type { Type } from "../types/type.js";
import { conversion } from "./convert.js";
import { keyOf } from "./encode.js";
import { type Budget, textCost } from "./limits.js";
import { ANY, type Fields, getField, type Pair, type TypeOf, unnamedEntries, type Variant } from "./shapes.js";
import { checkSize } from "./size.js";

/** Compares by content, as values of the wider of two types. The order of fields and of a map's entries is ignored. */
export function equality(left: Type, right: Type): (a: Value, b: Value, budget: Budget) => boolean {
  const type = fits(right, left) ? left : right;
  const widenLeft = conversion(left, type);
  const widenRight = conversion(right, type);
  return (a, b, budget) => equal(widenLeft(a, budget), widenRight(b, budget), type, budget);
}

function equal(a: Value, b: Value, type: Type, budget: Budget): boolean {
  budget.spend(typeof a === "string" && typeof b === "string" && a.length === b.length ? textCost(a.length) : 1);
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (type.kind === "optional") return equal(a, b, type.item, budget);
  if (type.kind === "map") return equalMaps(a as Pair[], b as Pair[], type, budget);
  if (type.kind === "union") {
    const [x, y] = [a as Variant, b as Variant];
    if (typeof x.value === "number") return x.value === y.value;
    return x.variant === y.variant && equal(x.value, y.value, type.members[x.variant] as Type, budget);
  }
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    const itemType = type.kind === "list" ? type.item : ANY;
    return a.every((item, index) => equal(item, b[index] as Value, itemType, budget));
  }
  if (type.kind !== "record") return equalEntries(Object.entries(a), Object.entries(b), ANY, budget);
  return equalRecords(a, b, type, budget);
}

function equalRecords(a: Fields, b: Fields, record: TypeOf<"record">, budget: Budget): boolean {
  for (const { name, type } of record.fields) {
    if (!equal(getField(a, name) ?? null, getField(b, name) ?? null, type, budget)) return false;
  }
  return !record.open || equalEntries(unnamedEntries(a, record), unnamedEntries(b, record), ANY, budget);
}

function equalMaps(a: Pair[], b: Pair[], type: TypeOf<"map">, budget: Budget): boolean {
  const keyed = ([key, value]: Pair): [unknown, Value] => {
    checkSize(key, budget);
    return [keyOf(key, type.key), value];
  };
  return a.length === b.length && equalEntries(a.map(keyed), b.map(keyed), type.value, budget);
}

function equalEntries(a: [unknown, Value][], b: [unknown, Value][], type: Type, budget: Budget): boolean {
  budget.spend(a.length + b.length);
  if (a.length !== b.length) return false;
  const others = new Map(b);
  return a.every(([key, value]) => others.has(key) && equal(value, others.get(key) as Value, type, budget));
}
