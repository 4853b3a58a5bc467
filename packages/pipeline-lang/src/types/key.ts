import { hashOf } from "../hashes/hash-of.js";
import type { Type } from "./type.js";

const keys = new WeakMap<Type, string>();
const LONGEST_KEY = 400;

/** A short text that two types share just when they are the same, whatever the order of their fields. */
export function keyOf(type: Type): string {
  let key = keys.get(type);
  if (key === undefined) {
    key = spell(type);
    if (key.length > LONGEST_KEY) key = `${key.slice(0, 32)}#${hashOf(key)}`;
    keys.set(type, key);
  }
  return key;
}

export const sameType = (a: Type, b: Type): boolean => a === b || (a.kind === b.kind && keyOf(a) === keyOf(b));

function spell(type: Type): string {
  switch (type.kind) {
    case "list":
    case "optional":
      return `${type.kind}<${keyOf(type.item)}>`;
    case "map":
      return `map<${keyOf(type.key)},${keyOf(type.value)}>`;
    case "record": {
      const fields = type.fields.map((field) => `${JSON.stringify(field.name)}:${keyOf(field.type)}`);
      return `{${fields.sort().join()}${type.open ? "..." : ""}}`;
    }
    case "union":
      return `union<${type.members.map(keyOf).join()}>`;
    default:
      return type.kind;
  }
}
