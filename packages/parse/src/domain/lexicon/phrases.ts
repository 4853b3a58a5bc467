import type { Token } from "../../tokens/tokenize.js";

/** Phrases in sorted order, each with a value. They are searched as they lie, so a long list costs nothing to open. */
export interface Phrases<Value> {
  keys: string[];
  values: Value[];
}

const SEPARATOR = " ";

/** A token as a phrase holds it. To a model all URLs and addresses are alike, but in a list they are not. */
export function spelling({ word, start, end }: Token, text: string): string {
  return word === "://" || word === "@" ? text.slice(start, end).toLowerCase() : word;
}

export function phraseKey(spellings: readonly string[]): string {
  return spellings.join(SEPARATOR);
}

export function toPhrases<Value>(entries: ReadonlyMap<string, Value>): Phrases<Value> {
  const keys = [...entries.keys()].filter((key) => key !== "").sort();
  return { keys, values: keys.map((key) => entries.get(key) as Value) };
}

function firstFrom(keys: readonly string[], key: string): number {
  let low = 0;
  for (let high = keys.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((keys[middle] as string) < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function findPhrase<Value>({ keys, values }: Phrases<Value>, key: string): Value | undefined {
  const at = firstFrom(keys, key);
  return keys[at] === key ? values[at] : undefined;
}

/** The longest phrase that begins with token `first`, and the token with which it ends. */
export function longestPhrase<Value>(
  { keys, values }: Phrases<Value>,
  spellings: readonly string[],
  first: number,
): { last: number; value: Value } | undefined {
  let found: { last: number; value: Value } | undefined;
  let key = "";
  for (let last = first; last < spellings.length; last++) {
    key += spellings[last];
    let at = firstFrom(keys, key);
    if (keys[at] === key) found = { last, value: values[at++] as Value };
    key += SEPARATOR;
    if (!keys[at]?.startsWith(key)) break;
  }
  return found;
}
