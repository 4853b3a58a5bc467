import type { SqlValue } from "./database.js";

/** Refuses a value that a driver would change or choke on, and turns a boolean into 0 or 1. */
export function parameter(value: SqlValue, at: number): Exclude<SqlValue, boolean> {
  if (typeof value === "boolean") return value ? 1 : 0;
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (typeof value === "bigint" && BigInt.asIntN(64, value) === value) return value;
  if (typeof value === "string" && value.isWellFormed() && !value.includes("\0")) return value;
  if (value === null || value instanceof Uint8Array) return value;
  throw new TypeError(
    `SQL parameter ${at + 1} must be null, a boolean, a finite 64-bit number, bytes, or well-formed text without NUL.`,
  );
}
