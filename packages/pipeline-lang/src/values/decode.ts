import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { type Decoder, decodeAny, decodeField, decodeItems, decodeString } from "./decode-json.js";
import { unionDecoder } from "./decode-union.js";
import { keyOf } from "./encode.js";
import { type Budget, ValueError } from "./limits.js";
import { Mismatch, mismatch } from "./mismatch.js";
import {
  type Fields,
  getField,
  isObject,
  type Pair,
  perType,
  setField,
  type TypeOf,
  unnamedEntries,
} from "./shapes.js";
import { Size } from "./size.js";

/**
 * Checks JSON against a type and copies it into a value. A `ValueError` names the path from `name` to the fault. With a
 * budget, the value's size is charged to it.
 *
 * @example
 * decode([1, "2"], { kind: "list", item: { kind: "int" } }, "n");
 * // throws: Type mismatch for 'n[1]': expected Int, got String
 */
export function decode(json: unknown, type: Type, name: string, budget?: Budget): Value {
  const size = new Size();
  let value: Value;
  try {
    value = decoderOf(type)(json, size);
  } catch (thrown) {
    if (thrown instanceof Mismatch) throw thrown.toError(name);
    throw thrown instanceof ValueError ? new ValueError(`Cannot read '${name}'. ${thrown.message}`) : thrown;
  }
  budget?.spend(size.cost);
  return value;
}

const decoderOf: (type: Type) => Decoder = perType((type: Type): Decoder => {
  switch (type.kind) {
    case "string":
      return decodeString;
    case "int":
      return (json) => (Number.isSafeInteger(json) ? (json as number) + 0 : refuse(type, json));
    case "float":
      return (json) => (Number.isFinite(json) ? (json as number) + 0 : refuse(type, json));
    case "boolean":
      return (json) => (typeof json === "boolean" ? json : refuse(type, json));
    case "any":
      return decodeAny;
    case "never":
      return (json) => refuse(type, json);
    case "list": {
      const item = decoderOf(type.item);
      return (json, size) => (Array.isArray(json) ? decodeItems(json, size, item) : refuse(type, json));
    }
    case "optional": {
      const item = decoderOf(type.item);
      return (json, size) => (json === null || json === undefined ? null : item(json, size));
    }
    case "map":
      return mapDecoder(type);
    case "record":
      return recordDecoder(type);
    case "union":
      return unionDecoder(type, decoderOf);
  }
});

function refuse(type: Type, json: unknown): never {
  throw mismatch(type, json);
}

function recordDecoder(type: TypeOf<"record">): Decoder {
  const fields = type.fields.map((field) => ({ ...field, read: decoderOf(field.type) }));
  return (json, size) => {
    if (!isObject(json)) return refuse(type, json);
    const record: Fields = {};
    for (const field of fields) {
      const given = getField(json, field.name);
      const optional = field.type.kind === "optional";
      if (given === undefined && !optional) {
        throw Mismatch.at(field.name, new Mismatch(field.type, "but the field is missing"));
      }
      // See `Fields` for how an open record remembers an explicit null.
      if (given === null && optional && type.open) continue;
      setField(record, field.name, decodeField(field.name, given, size, field.read));
    }
    for (const [name, given] of unnamedEntries(json, type)) {
      if (given !== undefined) setField(record, name, decodeField(name, given, size, decodeAny));
    }
    return record;
  };
}

/** Of pairs with one key, the last gives the value. */
function mapDecoder(type: TypeOf<"map">): Decoder {
  const readKey = decoderOf(type.key);
  const readValue = decoderOf(type.value);
  const readPair: Decoder = (json, size) => {
    if (!Array.isArray(json) || json.length !== 2) throw mismatch("a [key, value] pair", json);
    size.addValues(2);
    return [readKey(json[0], size), readValue(json[1], size)];
  };
  return (json, size) => {
    if (Array.isArray(json)) {
      const pairs = decodeItems(json, size, readPair) as Pair[];
      return [...new Map(pairs.map((pair) => [keyOf(pair[0], type.key), pair])).values()];
    }
    if (!isObject(json)) return refuse(type, json);
    if (type.key.kind !== "string") throw mismatch("a list of [key, value] pairs", json);
    return Object.entries(json)
      .filter(([, given]) => given !== undefined)
      .map(([name, given]) => [name, decodeField(name, given, size, readValue)]);
  };
}
