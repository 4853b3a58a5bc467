import type { Type, Value } from "@earthcloud/pipeline-lang";
import { isTable } from "./progress.js";

/** Whether stored JSON is a value of this type in the form that a running graph uses. */
export function conforms(value: unknown, type: Type): value is Value {
  switch (type.kind) {
    case "string":
      return typeof value === "string";
    case "boolean":
      return typeof value === "boolean";
    case "int":
      return Number.isSafeInteger(value);
    case "float":
      return Number.isFinite(value);
    case "any":
      return value !== undefined;
    case "never":
      return false;
    case "optional":
      return value === null || conforms(value, type.item);
    case "list":
      return Array.isArray(value) && value.every((item) => conforms(item, type.item));
    case "map":
      return (
        Array.isArray(value) &&
        value.every((pair) => Array.isArray(pair) && conforms(pair[0], type.key) && conforms(pair[1], type.value))
      );
    case "record":
      // An open record has no key for an optional field that arrived as an explicit null.
      return (
        isTable(value) &&
        type.fields.every((field) =>
          Object.hasOwn(value, field.name)
            ? conforms(value[field.name], field.type)
            : type.open && field.type.kind === "optional",
        )
      );
    case "union": {
      if (!isTable(value) || typeof value.variant !== "number") return false;
      const member = type.members[value.variant];
      return member !== undefined && conforms(value.value, member);
    }
  }
}
