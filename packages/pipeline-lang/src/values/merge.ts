import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { fieldCopier, restCopier } from "./convert-record.js";
import { type Budget, CONTAINER_COST, reserveList, ValueError } from "./limits.js";
import { type Fields, fieldTypes, getField, setField, type TypeOf } from "./shapes.js";

type Merger = (left: Value, right: Value, budget: Budget) => Value;

/** Merges records; a list takes part item by item. On a shared name the right side wins. */
export function merger(left: Type, right: Type, result: Type): Merger {
  if (result.kind === "list") return listMerger(left, right, result.item);
  // What is left is the item of `[]`, which has no values to merge.
  if (left.kind !== "record" || right.kind !== "record" || result.kind !== "record") return () => null;
  const copiers = result.fields.map((field) => {
    const fromRight = fieldTypes(right).has(field.name);
    return { fromRight, copy: fieldCopier(fromRight ? right : left, result, field) };
  });
  if (result.open) {
    copiers.push({ fromRight: false, copy: restCopier(left, result) });
    copiers.push({ fromRight: true, copy: restCopier(right, result) });
  }
  return (a, b, budget) => {
    budget.spend(copiers.length + CONTAINER_COST);
    const merged: Fields = {};
    for (const { fromRight, copy } of copiers) copy((fromRight ? b : a) as Fields, merged, budget);
    return merged;
  };
}

function listMerger(left: Type, right: Type, item: Type): Merger {
  const merge = merger(itemOf(left), itemOf(right), item);
  return (a, b, budget) => {
    if (Array.isArray(a) && Array.isArray(b) && a.length !== b.length) {
      throw new ValueError(`Cannot merge lists of different lengths: ${a.length} and ${b.length}`);
    }
    const rows = (Array.isArray(a) ? a : b) as Value[];
    reserveList(rows.length, budget);
    return rows.map((_, row) => merge(itemAt(a, row), itemAt(b, row), budget));
  };
}

/** Merges a record into each row of a list. Its fields named in `columns` are lists with an item for each row. */
export function rowMerger(
  list: Type,
  record: TypeOf<"record">,
  result: Type,
  { fields: columns, listFirst }: { fields: string[]; listFirst: boolean },
): Merger {
  const part: Type = {
    ...record,
    fields: record.fields.map(({ name, type }) => ({ name, type: columns.includes(name) ? itemOf(type) : type })),
  };
  const merge = listFirst ? merger(itemOf(list), part, itemOf(result)) : merger(part, itemOf(list), itemOf(result));
  return (listValue, recordValue, budget) => {
    const rows = listValue as Value[];
    const cells = columns.map((name) => ({ name, items: getField(recordValue as Fields, name) as Value[] }));
    for (const { name, items } of cells) {
      if (items.length === rows.length) continue;
      throw new ValueError(
        `Cannot merge lists of different lengths: ${rows.length} rows and ${items.length} for '${name}'`,
      );
    }
    reserveList(rows.length, budget);
    // Merging copies from this record, so one serves for every row.
    const current = { ...(recordValue as Fields) };
    return rows.map((row, index) => {
      for (const { name, items } of cells) setField(current, name, items[index] as Value);
      return listFirst ? merge(row, current, budget) : merge(current, row, budget);
    });
  };
}

function itemOf(type: Type): Type {
  return type.kind === "list" ? type.item : type;
}

function itemAt(value: Value, index: number): Value {
  return Array.isArray(value) ? (value[index] as Value) : value;
}
