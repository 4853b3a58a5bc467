import { EarthCloudError } from "@earthcloud/glyphir";

/** The one field of `fields` that the input has, with its value. */
export function oneOf<Field extends string>(
  input: Partial<Record<NoInfer<Field>, string>>,
  fields: readonly Field[],
): [Field, string] {
  const [only, other] = fields.flatMap((field): [Field, string][] => (input[field] ? [[field, input[field]]] : []));
  if (only && !other) return only;
  throw new EarthCloudError("invalid_request", `Give exactly one of ${fields.map((name) => `'${name}'`).join(", ")}.`);
}
