import type { Value } from "../graph/graph.js";
import { grouped, ValueError, valueLimits } from "./limits.js";
import { Mismatch, mismatch } from "./mismatch.js";
import { type Fields, isObject, setField } from "./shapes.js";
import type { Size } from "./size.js";

/** Checks and copies JSON. It throws a `Mismatch`, or a `ValueError` when the whole is too large. */
export type Decoder = (json: unknown, size: Size) => Value;

export function decodeString(json: unknown, size: Size): string {
  if (typeof json !== "string") throw mismatch("String", json);
  if (json.length > valueLimits.stringLength) {
    const expected = `a string within the limit of ${grouped(valueLimits.stringLength)} characters`;
    throw new Mismatch(expected, `got ${grouped(json.length)}`);
  }
  size.addText(json.length);
  return json;
}

export function decodeItems(json: unknown[], size: Size, decodeItem: Decoder): Value[] {
  if (json.length > valueLimits.listItems) {
    const expected = `a list within the limit of ${grouped(valueLimits.listItems)} items`;
    throw new Mismatch(expected, `got ${grouped(json.length)}`);
  }
  size.addValues(json.length);
  const items: Value[] = [];
  try {
    for (const item of json) items.push(decodeItem(item, size));
  } catch (thrown) {
    throw Mismatch.at(items.length, thrown);
  }
  return items;
}

/** Decodes what stands under a name. */
export function decodeField(name: string, json: unknown, size: Size, decodeValue: Decoder): Value {
  size.addValues(1);
  size.addText(name.length);
  try {
    return decodeValue(json, size);
  } catch (thrown) {
    throw Mismatch.at(name, thrown);
  }
}

/** JSON of no declared type. As in `JSON.stringify`, a date is its text and an undefined field is absent. */
export function decodeAny(json: unknown, size: Size, depth = 0): Value {
  if (json === null || json === undefined) return null;
  if (typeof json === "string") return decodeString(json, size);
  if (typeof json === "boolean") return json;
  if (typeof json === "number" && Number.isFinite(json)) return json + 0;
  if (json instanceof Date) return json.toJSON();
  if (typeof json !== "object") throw mismatch("JSON", json);
  if (depth >= valueLimits.nesting) {
    throw new ValueError(`The value is nested too deeply: the limit is ${valueLimits.nesting} levels`);
  }
  const decodeInner: Decoder = (inner) => decodeAny(inner, size, depth + 1);
  if (!isObject(json)) return decodeItems(json as unknown[], size, decodeInner);
  const fields: Fields = {};
  for (const [name, inner] of Object.entries(json)) {
    if (inner !== undefined) setField(fields, name, decodeField(name, inner, size, decodeInner));
  }
  return fields;
}
