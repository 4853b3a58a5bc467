import { isObject } from "../json/data.js";
import { constantsOf, listIn, propertiesOf, referredTo, type Schema, variantsOf } from "./json-schema.js";

const MOST_FORMS = 1000;

type Fields = Record<string, unknown>;

/** Whether an object could be of this form: no literal differs, and it lacks nothing that cannot be null. */
function couldBe(value: Fields, form: Schema, takesNull: (schema: unknown) => boolean): boolean {
  return propertiesOf(form).every(([name, property]) => {
    if (!Object.hasOwn(value, name)) return !listIn(form.required).includes(name) || takesNull(property);
    return !isObject(property) || (constantsOf(property)?.includes(value[name]) ?? true);
  });
}

const allowsNull = (form: Schema): boolean => form.type === "null" || (constantsOf(form)?.includes(null) ?? false);

/**
 * A pipeline has one None, and passes it as an absent field. This gives the function that puts null in each absent
 * field which the schema requires and allows to be null, at any depth. It changes nothing in place.
 */
export function nullRestorer(root: Schema): (value: unknown) => unknown {
  if (!JSON.stringify(root).includes("null")) return (value) => value;
  const known = new WeakMap<Schema, Schema[]>();

  /** A schema with its references followed and its unions and intersections laid flat. */
  function formsOf(schema: unknown): Schema[] {
    if (!isObject(schema)) return [];
    const cached = known.get(schema);
    if (cached) return cached;
    const reached = new Set<unknown>([schema]);
    const forms: Schema[] = [];
    for (const form of reached) {
      if (!isObject(form) || reached.size > MOST_FORMS) continue;
      const parts = typeof form.$ref === "string" ? [referredTo(form.$ref, root)] : variantsOf(form);
      for (const part of parts ?? []) reached.add(part);
      if (!parts) forms.push(form);
    }
    known.set(schema, forms);
    return forms;
  }

  const takesNull = (schema: unknown): boolean => formsOf(schema).some(allowsNull);

  /** Of a union's forms, the first of those that name most of the object's fields. */
  function formFor(value: Fields, forms: Schema[]): Schema | undefined {
    const objects = forms.filter(({ type, properties, allOf }) => type === "object" || properties || allOf);
    if (objects.length < 2) return objects[0];
    const named = (form: Schema): number => propertiesOf(form).filter(([name]) => Object.hasOwn(value, name)).length;
    return objects.filter((form) => couldBe(value, form, takesNull)).sort((a, b) => named(b) - named(a))[0];
  }

  function restoreFields(value: Fields, form: Schema): Fields {
    const properties = new Map(propertiesOf(form));
    const fields = Object.entries(value).map(([name, field]) => [
      name,
      restore(field, properties.get(name) ?? form.additionalProperties),
    ]);
    for (const name of listIn(form.required)) {
      if (typeof name !== "string" || Object.hasOwn(value, name)) continue;
      if (takesNull(properties.get(name))) fields.push([name, null]);
    }
    return Object.fromEntries(fields);
  }

  function restore(value: unknown, schema: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const forms = formsOf(schema);
    if (Array.isArray(value)) {
      const list = forms.find(({ type }) => type === "array");
      return list ? value.map((item, n) => restore(item, listIn(list.prefixItems)[n] ?? list.items)) : value;
    }
    const form = formFor(value as Fields, forms);
    if (!form) return value;
    const parts = listIn(form.allOf).flatMap<Schema>((part) => formFor(value as Fields, formsOf(part)) ?? []);
    return [form, ...parts].reduce<Fields>(restoreFields, value as Fields);
  }

  return (value) => restore(value, root);
}
