import type { Field, Type } from "@earthcloud/pipeline-lang";
import { unionOf } from "@earthcloud/pipeline-lang/runtime";
import { isObject } from "../json/data.js";
import { constantsOf, listIn, propertiesOf, referredTo, type Schema, variantsOf } from "./json-schema.js";

const MOST_PARTS = 5000;
const MOST_LEVELS = 32;

const ANY: Type = { kind: "any" };
const STRING: Type = { kind: "string" };
const NULL: Type = { kind: "optional", item: { kind: "never" } };
const SIMPLE = new Map<unknown, Type>([
  ["string", STRING],
  ["integer", { kind: "int" }],
  ["number", { kind: "float" }],
  ["boolean", { kind: "boolean" }],
  ["null", NULL],
]);

const optional = (item: Type): Type => (item.kind === "optional" ? item : { kind: "optional", item });

function typeOfConstant(value: unknown): Type {
  if (value === null) return NULL;
  return SIMPLE.get(Number.isInteger(value) ? "integer" : typeof value) ?? ANY;
}

/** Null among the alternatives makes the whole optional. */
function either(types: Type[]): Type {
  const present = types.map((type) => (type.kind === "optional" ? type.item : type));
  if (types.length === 0 || present.some(({ kind }) => kind === "any")) return ANY;
  const members = present.filter(({ kind }) => kind !== "never");
  if (members.length === 0) return NULL;
  const union = members.length === 1 ? (members[0] as Type) : unionOf(members);
  return types.some(({ kind }) => kind === "optional") ? optional(union) : union;
}

/** Records are merged, and a field that one of them requires is required. */
function both(types: Type[]): Type {
  const known = types.filter(({ kind }) => kind !== "any");
  const records = known.filter((type) => type.kind === "record");
  if (records.length === 0) return known[0] ?? ANY;
  if (records.length < known.length) return ANY;
  const fields = new Map<string, Field>();
  for (const field of records.flatMap((record) => record.fields)) {
    if (!fields.has(field.name) || field.type.kind !== "optional") fields.set(field.name, field);
  }
  return { kind: "record", fields: [...fields.values()], ...(records.some(({ open }) => open) && { open: true }) };
}

/**
 * The pipeline type of a JSON Schema. A part is `any` where the schema says nothing that a type can, where it refers to
 * itself, and past 32 levels or 5,000 parts.
 */
export function typeOfSchema(root: Schema): Type {
  const within = new Set<Schema>();
  let room = MOST_PARTS;

  const each = (schemas: unknown[]): Type[] => (schemas.length > room ? [ANY] : schemas.map(convert));

  function objectType(schema: Schema): Type {
    const { additionalProperties: others } = schema;
    const properties = propertiesOf(schema);
    if (properties.length > room) return ANY;
    if (!isObject(schema.properties) && others !== false) return { kind: "map", key: STRING, value: convert(others) };
    const required = new Set(listIn(schema.required));
    const fields = properties.map(([name, property]): Field => {
      const type = convert(property);
      return { name, type: required.has(name) ? type : optional(type) };
    });
    return { kind: "record", fields, ...(Boolean(others) && { open: true }) };
  }

  function arrayType({ items, prefixItems }: Schema): Type {
    const item = Array.isArray(prefixItems) ? either(each(prefixItems.concat(items || []))) : convert(items);
    return { kind: "list", item };
  }

  function read(schema: Schema): Type {
    if (typeof schema.$ref === "string") return convert(referredTo(schema.$ref, root));
    const simple = SIMPLE.get(schema.type);
    const constants = constantsOf(schema);
    if (constants && (!simple || simple.kind === "float")) return either([...new Set(constants.map(typeOfConstant))]);
    if (simple) return simple;
    if (schema.type === "array") return arrayType(schema);
    if (isObject(schema.properties) && !Array.isArray(schema.type)) return objectType(schema);
    const variants = variantsOf(schema);
    if (variants) return either(each(variants));
    if (Array.isArray(schema.allOf)) return both(each(schema.allOf));
    return schema.type === "object" ? objectType(schema) : ANY;
  }

  function convert(schema: unknown): Type {
    if (--room < 0 || !isObject(schema) || within.has(schema) || within.size >= MOST_LEVELS) return ANY;
    within.add(schema);
    const type = read(schema);
    within.delete(schema);
    return type;
  }

  return convert(root);
}
