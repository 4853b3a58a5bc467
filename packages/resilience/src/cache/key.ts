import { sha256 } from "@noble/hashes/sha2.js";
import { isPlainObject, kindOf, SerializationError } from "./serializer.js";

const DEEPEST = 1000;

/** Text that two values share only if they have the same type and content. */
function canonical(value: unknown, depth: number): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "number") return Object.is(value, -0) ? "-0" : String(value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "boolean" || value === null || value === undefined) return String(value);
  if (depth > DEEPEST) throw new SerializationError(`a key's arguments hold a cycle, or nest over ${DEEPEST} deep`);
  const inner = (item: unknown): string => canonical(item, depth + 1);
  if (Array.isArray(value)) return `[${Array.from(value, inner)}]`;
  if (isPlainObject(value)) {
    const names = Object.keys(value).sort();
    return `{${names.map((name) => `${JSON.stringify(name)}:${inner(value[name])}`)}}`;
  }
  if (value instanceof Map) return `Map(${Array.from(value, inner).sort()})`;
  if (value instanceof Set) return `Set(${Array.from(value, inner).sort()})`;
  if (value instanceof Date) return `Date(${value.getTime()})`;
  if (value instanceof Uint8Array) return `Bytes(${value.join()})`;
  throw new SerializationError(`${kindOf(value)} cannot be part of a cache key`);
}

/** SHA-256 as unpadded base64url: 43 characters. */
export function digestOf(text: string): string {
  const base64 = btoa(String.fromCharCode(...sha256(new TextEncoder().encode(text))));
  return base64.slice(0, -1).replaceAll("+", "-").replaceAll("/", "_");
}

/**
 * The key of a call's result, as `module:<hash>`. The arguments' types matter (`1` is not `"1"`); the order of an object's
 * keys does not, at any depth. They may be JSON, bigints, dates, bytes, maps and sets: others throw `SerializationError`.
 * @example cacheKey("FetchUser", { id: 7 }, "1.0");
 */
export function cacheKey(module: string, args: Readonly<Record<string, unknown>>, version?: string): string {
  return `module:${digestOf(canonical([module, version, args], 0))}`;
}
