import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { perType } from "./shapes.js";

/**
 * The value that stands in for a failed call under `on_error: skip` or `log`.
 *
 * @example
 * zeroOf({ kind: "record", fields: [{ name: "n", type: { kind: "int" } }] }); // { n: 0 }
 */
export const zeroOf: (type: Type) => Value = perType((type: Type): Value => {
  switch (type.kind) {
    case "string":
      return "";
    case "int":
    case "float":
      return 0;
    case "boolean":
      return false;
    case "list":
    case "map":
      return [];
    case "record":
      return Object.fromEntries(type.fields.map((field) => [field.name, zeroOf(field.type)]));
    case "union":
      return { variant: 0, value: zeroOf(type.members[0] as Type) };
    default:
      return null;
  }
});
