import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";

export type TypeOf<Kind extends Type["kind"]> = Extract<Type, { kind: Kind }>;

/**
 * A record's value. That of an open record also holds its unnamed fields, as plain JSON. There, None is `null` as it
 * is everywhere, and is written as an absent field; a field that arrived as an explicit `null` has no key instead. It
 * reads as None too, but is written as `null` again, so the JSON leaves as it came.
 */
export type Fields = { [name: string]: Value };
export type Pair = [key: Value, value: Value];
export type Variant = { variant: number; value: Value };

export const ANY: Type = { kind: "any" };

export function isObject(json: unknown): json is Record<string, unknown> {
  return typeof json === "object" && json !== null && !Array.isArray(json);
}

/** Reads a field without ever reaching the prototype. */
export function getField<T>(record: Record<string, T>, name: string): T | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** Writes a field, even one named `__proto__`. */
export function setField<T>(record: Record<string, T>, name: string, value: T): void {
  if (name !== "__proto__") record[name] = value;
  else Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}

/** Does the work for a type once, however many nodes or larger types share it. */
export function perType<T extends Type, Made>(make: (type: T) => Made): (type: T) => Made {
  const made = new WeakMap<T, Made>();
  return (type) => {
    if (!made.has(type)) made.set(type, make(type));
    return made.get(type) as Made;
  };
}

/** The types of a record's fields, by name. */
export const fieldTypes = perType(
  (type: TypeOf<"record">): ReadonlyMap<string, Type> => new Map(type.fields.map((field) => [field.name, field.type])),
);

/** The entries of an open record's value that its type does not name. */
export function unnamedEntries<T>(record: Record<string, T>, type: TypeOf<"record">): [string, T][] {
  if (!type.open) return [];
  const named = fieldTypes(type);
  return Object.entries(record).filter(([name]) => !named.has(name));
}
