import { limits } from "./limits.js";
import { StageError } from "./stage-error.js";

export type Path = readonly (string | number)[];

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Splits `a.b[0].c` into its keys. */
export function keysOf(path: string): string[] {
  return path.split(/[.[\]]/).filter((key) => key !== "");
}

/** Follows own fields and list positions only. What is not there is null. */
export function valueAt(root: unknown, keys: readonly string[]): unknown {
  let value = root;
  for (const key of keys) {
    if (Array.isArray(value) && /^-?\d+$/.test(key)) value = value.at(Number(key));
    else if (isObject(value) && Object.hasOwn(value, key)) value = value[key];
    else return null;
  }
  return value ?? null;
}

/** A value as it is spliced into text: null is nothing, and lists and objects are JSON. */
export function textOf(value: unknown): string {
  if (value === null || value === undefined) return "";
  return typeof value === "string" ? value : JSON.stringify(value);
}

export function mapFields<A, B>(object: Record<string, A>, change: (value: A, key: string) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
}

export function checkSize(size: number): number {
  if (size <= limits.valueSize) return size;
  throw new StageError("LimitError", `a value has more than ${limits.valueSize} items and characters`);
}

/**
 * Makes a function that measures values as if they were written out, and throws `LimitError` for one that is too large
 * or too deep. It visits a shared part once, so a value that doubles at each step is caught cheaply.
 */
export function createMeasure(): (value: unknown) => number {
  const known = new WeakMap<object, number>();

  function measure(value: unknown, depth: number): number {
    if (typeof value === "string") return checkSize(value.length + 1);
    if (typeof value !== "object" || value === null) return 1;
    let size = known.get(value);
    if (size !== undefined) return size;
    if (depth > limits.jsonDepth) {
      throw new StageError("LimitError", `a value is nested more than ${limits.jsonDepth} deep`);
    }
    size = 1;
    if (Array.isArray(value)) for (const item of value) size += measure(item, depth + 1);
    else for (const [key, item] of Object.entries(value)) size += key.length + measure(item, depth + 1);
    known.set(value, checkSize(size));
    return size;
  }

  return (value) => measure(value, 0);
}
