import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import type { Budget } from "./limits.js";
import {
  ANY,
  type Fields,
  getField,
  type Pair,
  setField,
  type TypeOf,
  unnamedEntries,
  type Variant,
} from "./shapes.js";
import { checkSize } from "./size.js";

/**
 * Writes a value as fresh, bare JSON. None is `null`, except that an open record leaves such fields out. Throws
 * `ValueError` if the JSON would be too large. With a budget, its size is charged to it.
 *
 * @example
 * encode([["a", 1]], { kind: "map", key: { kind: "string" }, value: { kind: "int" } }); // { a: 1 }
 */
export function encode(value: Value, type: Type, budget?: Budget): unknown {
  if (typeof value !== "object") return value;
  checkSize(value, budget);
  return write(value, type, false);
}

/**
 * As `encode`, but every record leaves out its None fields, which is what a module's schema expects.
 *
 * @example
 * const note: Type = { kind: "optional", item: { kind: "string" } };
 * encodeArgument({ note: null }, { kind: "record", fields: [{ name: "note", type: note }] }); // {}
 */
export function encodeArgument(value: Value, type: Type, budget?: Budget): unknown {
  if (typeof value !== "object") return value;
  checkSize(value, budget);
  return write(value, type, true);
}

/** Equal, as the key of a `Map`, for equal keys of a map. */
export function keyOf(key: Value, type: Type): unknown {
  return typeof key === "object" ? JSON.stringify(write(key, type, false)) : key;
}

function write(value: Value, type: Type, omitNone: boolean): Value {
  if (typeof value !== "object" || value === null) return value;
  switch (type.kind) {
    case "list":
      return (value as Value[]).map((item) => write(item, type.item, omitNone));
    case "optional":
      return write(value, type.item, omitNone);
    case "union":
      return write((value as Variant).value, type.members[(value as Variant).variant] as Type, omitNone);
    case "record":
      return writeRecord(value as Fields, type, omitNone);
    case "map": {
      const pairs = (value as Pair[]).map(([key, item]) => [
        write(key, type.key, omitNone),
        write(item, type.value, omitNone),
      ]);
      return type.key.kind === "string" ? Object.fromEntries(pairs) : pairs;
    }
    default:
      return Array.isArray(value)
        ? value.map((item) => write(item, ANY, omitNone))
        : Object.fromEntries(Object.entries(value).map(([name, item]) => [name, write(item, ANY, omitNone)]));
  }
}

function writeRecord(record: Fields, type: TypeOf<"record">, omitNone: boolean): Fields {
  const json: Fields = {};
  for (const field of type.fields) {
    const value = getField(record, field.name);
    const isNone = value === null && field.type.kind === "optional";
    if (isNone && (omitNone || type.open)) continue;
    setField(json, field.name, write(value ?? null, field.type, omitNone));
  }
  for (const [name, value] of unnamedEntries(record, type)) setField(json, name, write(value, ANY, omitNone));
  return json;
}
