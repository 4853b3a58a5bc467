import { isObject } from "../json/data.js";

/** A JSON Schema. It may come from another process, so no keyword is trusted to have its proper form. */
export type Schema = Record<string, unknown>;

export const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

export const propertiesOf = ({ properties }: Schema): [string, unknown][] =>
  isObject(properties) ? Object.entries(properties) : [];

/** The alternatives of a union, if it is one. */
export function variantsOf(schema: Schema): unknown[] | undefined {
  const { anyOf, oneOf, type } = schema;
  if (Array.isArray(type)) return type.map((one) => ({ ...schema, type: typeof one === "string" ? one : undefined }));
  return [anyOf, oneOf].find(Array.isArray);
}

/** The values of an enum or a literal, if it is one. */
export function constantsOf(schema: Schema): unknown[] | undefined {
  if (Object.hasOwn(schema, "const")) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

/** What a `$ref` points at within the same document. Nothing is ever fetched. */
export function referredTo(reference: string, root: Schema): unknown {
  const [start, ...steps] = reference.split("/");
  let place: unknown = start === "#" ? root : undefined;
  for (const step of steps) {
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    place =
      typeof place === "object" && place !== null && Object.hasOwn(place, key) ? (place as Schema)[key] : undefined;
  }
  return place;
}
