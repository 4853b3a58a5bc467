import { createHash } from "node:crypto";

const REMEMBERED = 10_000;

/** Gives the number of each call with an argument, from 1. It keeps digests of the 10,000 arguments last used. */
export function createCallCounter(): (argument: string) => number {
  const counts = new Map<string, number>();
  return (argument) => {
    const key = createHash("sha256").update(argument).digest("base64");
    const count = (counts.get(key) ?? 0) + 1;
    counts.delete(key);
    counts.set(key, count);
    if (counts.size > REMEMBERED) counts.delete(counts.keys().next().value as string);
    return count;
  };
}
