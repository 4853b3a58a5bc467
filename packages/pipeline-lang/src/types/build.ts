import type { Field, Type } from "./type.js";

export type RecordType = Extract<Type, { kind: "record" }>;

export const STRING: Type = { kind: "string" };
export const INT: Type = { kind: "int" };
export const FLOAT: Type = { kind: "float" };
export const BOOLEAN: Type = { kind: "boolean" };
export const ANY: Type = { kind: "any" };
export const NEVER: Type = { kind: "never" };

export const listOf = (item: Type): Type => ({ kind: "list", item });

/** There is one None, so an optional of an optional is the same optional. */
export const optionalOf = (item: Type): Type => (item.kind === "optional" ? item : { kind: "optional", item });

export const recordOf = (fields: Field[]): RecordType => ({ kind: "record", fields });

/** The type of the value, if there is one. */
export const presentType = (type: Type): Type => (type.kind === "optional" ? type.item : type);

/** Any type but a union is its own one variant. */
export const variantsOf = (type: Type): Type[] => (type.kind === "union" ? type.members : [type]);

/** What a value of some kind must be, to be given as this type: its one variant of that kind, if it has just one. */
export function shapeFor(kind: Type["kind"], type: Type): Type {
  const [only, another] = variantsOf(presentType(type)).filter((variant) => variant.kind === kind);
  return only && !another ? only : presentType(type);
}

/** The record itself, or the record that a list holds. */
export function rowOf(type: Type): RecordType | undefined {
  const row = type.kind === "list" ? type.item : type;
  return row.kind === "record" ? row : undefined;
}

const indexes = new WeakMap<RecordType, Map<string, Type>>();

export function fieldType(record: RecordType, name: string): Type | undefined {
  if (record.fields.length < 16) return record.fields.find((field) => field.name === name)?.type;
  let index = indexes.get(record);
  if (!index) {
    index = new Map(record.fields.map((field) => [field.name, field.type]));
    indexes.set(record, index);
  }
  return index.get(name);
}
