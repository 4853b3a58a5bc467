/** Turns values into bytes and back, for back ends that store bytes. */
export interface Serializer {
  serialize(value: unknown): Uint8Array;
  deserialize(bytes: Uint8Array): unknown;
}

/** A value cannot be stored, or cannot be part of a key. */
export class SerializationError extends Error {
  override readonly name = "SerializationError";
  readonly code = "invalid_request";
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** For messages: `Map`, `function`, `NaN`. */
export function kindOf(value: unknown): string {
  if (typeof value === "number") return String(value);
  return typeof value === "object" ? (value?.constructor?.name ?? "object") : typeof value;
}

/** A replacer for `JSON.stringify`, which would otherwise turn a Date into text, a Map into `{}` and NaN into null. */
function refuseLoss(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  const isScalar = value === null || typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);
  const isAbsentField = value === undefined && key !== "" && !Array.isArray(this);
  if (isScalar || isAbsentField || Array.isArray(value) || isPlainObject(value)) return value;
  throw new SerializationError(`${kindOf(value)} cannot be stored as JSON`);
}

export const jsonSerializer: Serializer = {
  serialize: (value) => new TextEncoder().encode(JSON.stringify(value, refuseLoss)),
  deserialize: (bytes) => JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)),
};
