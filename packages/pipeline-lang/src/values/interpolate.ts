import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { type Budget, checkStringLength, reserveString } from "./limits.js";
import { ANY, type Fields, getField, type Pair, type TypeOf, unnamedEntries, type Variant } from "./shapes.js";
import { checkSize } from "./size.js";

/** A value as it reads inside a string: `[1, 2.0]`, `{a: 1, b: x}`, and nothing for None. */
export function printValue(value: Value, type: Type, budget: Budget): string {
  if (typeof value === "object") checkSize(value, budget);
  return print(value, type, budget);
}

/** Joins the text of each item, and stops as soon as the whole would be too long. */
export function joinPrinted<T>(
  items: readonly T[],
  printItem: (item: T, index: number) => string,
  separator: string,
  budget: Budget,
): string {
  let length = separator.length * Math.max(0, items.length - 1);
  const parts = items.map((item, index) => {
    const part = printItem(item, index);
    length += part.length;
    checkStringLength(length);
    return part;
  });
  budget.spend(parts.length);
  reserveString(length, budget);
  return parts.join(separator);
}

function print(value: Value, type: Type, budget: Budget): string {
  if (value === null) return "";
  if (type.kind === "optional") return print(value, type.item, budget);
  if (typeof value !== "object") {
    const text = String(value);
    return type.kind === "float" && /^-?\d+$/.test(text) ? `${text}.0` : text;
  }
  if (type.kind === "union") {
    return print((value as Variant).value, type.members[(value as Variant).variant] as Type, budget);
  }
  if (type.kind === "map") {
    const printPair = ([key, item]: Pair): string =>
      `${print(key, type.key, budget)}: ${print(item, type.value, budget)}`;
    return `{${joinPrinted(value as Pair[], printPair, ", ", budget)}}`;
  }
  if (Array.isArray(value)) {
    const itemType = type.kind === "list" ? type.item : ANY;
    return `[${joinPrinted(value, (item) => print(item, itemType, budget), ", ", budget)}]`;
  }
  return printRecord(value, type.kind === "record" ? type : UNTYPED_RECORD, budget);
}

const UNTYPED_RECORD: TypeOf<"record"> = { kind: "record", fields: [], open: true };

function printRecord(record: Fields, type: TypeOf<"record">, budget: Budget): string {
  const fields = [...type.fields, ...unnamedEntries(record, type).map(([name]) => ({ name, type: ANY }))];
  const text = joinPrinted(
    fields,
    (field) => `${field.name}: ${print(getField(record, field.name) ?? null, field.type, budget)}`,
    ", ",
    budget,
  );
  return `{${text}}`;
}
