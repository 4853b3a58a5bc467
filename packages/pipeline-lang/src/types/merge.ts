import { listOf, type RecordType, rowOf } from "./build.js";
import type { Type } from "./type.js";

/** The type of `left + right` for records and lists of records, or nothing if they cannot be merged. */
export function mergedType(left: Type, right: Type): Type | undefined {
  const [first, second] = [rowOf(left), rowOf(right)];
  if (!first || !second) return undefined;
  const fields = new Map([...first.fields, ...second.fields].map((field) => [field.name, field]));
  const row: RecordType = { kind: "record", fields: [...fields.values()] };
  if (first.open || second.open) row.open = true;
  return left.kind === "list" || right.kind === "list" ? listOf(row) : row;
}
