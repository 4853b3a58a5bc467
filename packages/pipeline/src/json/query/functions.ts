import { isDeepStrictEqual } from "node:util";
import { checkSize, isObject } from "../data.js";

/** Evaluates an `&expression` on one item. */
type Apply = (expression: unknown, item: unknown) => unknown;

/** Gives undefined to leave the call to the library, which also words the errors for arguments of the wrong type. */
type Override = (args: unknown[], apply: Apply) => unknown;

function isListOf<T>(value: unknown, test: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(test);
}

const isNumber = (value: unknown): value is number => typeof value === "number";
const isString = (value: unknown): value is string => typeof value === "string";
const isExpression = (value: unknown): boolean => isObject(value) && value.expref === true;

function extremeBy(wins: (a: number | string, b: number | string) => boolean): Override {
  return ([items, expression, ...extra], apply) => {
    if (!Array.isArray(items) || !isExpression(expression) || extra.length > 0) return undefined;
    const keys = items.map((item) => apply(expression, item));
    if (!isListOf(keys, isNumber) && !isListOf(keys, isString))
      throw new Error("Invalid type: keys must be all numbers or all strings");
    let best = 0;
    for (const [index, key] of keys.entries()) if (wins(key, keys[best] ?? key)) best = index;
    return items[best] ?? null;
  };
}

function trimmer(left: boolean, right: boolean): Override {
  return ([text, characters = "", ...extra]) => {
    if (!isString(text) || !isString(characters) || extra.length > 0) return undefined;
    const [letters, unwanted] = [[...text], new Set(characters)];
    const stays = (letter: string): boolean => (characters ? !unwanted.has(letter) : !/[\s\x85]/.test(letter));
    const first = letters.findIndex(stays);
    return first < 0
      ? ""
      : letters.slice(left ? first : 0, right ? letters.findLastIndex(stays) + 1 : undefined).join("");
  };
}

/**
 * The functions where the library strays from the standard (it sorts numbers as text, and compares objects by
 * identity), trips on a key such as `constructor`, or takes quadratic time.
 */
export const overrides = new Map<string, Override>(
  Object.entries<Override>({
    sort: ([items, ...extra]) =>
      isListOf(items, isNumber) && extra.length === 0 ? items.toSorted((a, b) => a - b) : undefined,
    max_by: extremeBy((a, b) => a > b),
    min_by: extremeBy((a, b) => a < b),
    contains: ([items, wanted, ...extra]) =>
      Array.isArray(items) && typeof wanted === "object" && extra.length === 0
        ? items.some((item) => isDeepStrictEqual(item, wanted))
        : undefined,
    to_number: ([text]) => (isString(text) && !/^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text.trim()) ? null : undefined),
    merge(objects) {
      if (!isListOf(objects, isObject))
        throw new Error("Invalid type: merge() expected every argument to be an object");
      return Object.fromEntries(objects.flatMap((object) => Object.entries(object)));
    },
    group_by([items, expression], apply) {
      if (!Array.isArray(items) || !isExpression(expression)) return undefined;
      const groups = new Map<string, unknown[]>();
      for (const item of items) {
        const key = apply(expression, item);
        if (key === null) continue;
        if (!isString(key)) throw new Error("Invalid type: group_by() expected keys that are strings");
        if (!groups.has(key)) groups.set(key, []);
        groups.get(key)?.push(item);
      }
      return Object.fromEntries(groups);
    },
    replace([text, old, replacement, count = Number.POSITIVE_INFINITY]) {
      if (!isString(text) || !isString(old) || !isString(replacement) || !isNumber(count) || count < 0)
        return undefined;
      const pieces = text.split(old);
      const replaced = Math.min(count, pieces.length) + 1;
      checkSize(text.length + replaced * replacement.length);
      return [pieces.slice(0, replaced).join(replacement), ...pieces.slice(replaced)].join(old);
    },
    trim: trimmer(true, true),
    trim_left: trimmer(true, false),
    trim_right: trimmer(false, true),
    // These three only refuse a result that is too large, before it is made.
    join: ([glue, items]) => void (isString(glue) && Array.isArray(items) && checkSize(glue.length * items.length)),
    pad_left: ([, width]) => void (isNumber(width) && checkSize(width)),
    pad_right: ([, width]) => void (isNumber(width) && checkSize(width)),
  }),
);
