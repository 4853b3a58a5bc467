const FARTHEST = 2;

/**
 * Up to three candidates within two edits of a name, ignoring case, nearest first.
 *
 * @example
 * suggest("intnet", ["intent", "entities"]); // ["intent"]
 */
export function suggest(name: string, candidates: Iterable<string>): string[] {
  const wanted = name.toLowerCase();
  const byDistance = Array.from({ length: FARTHEST + 1 }, () => new Set<string>());
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const other = candidate.toLowerCase();
    byDistance.find((_, edits) => isWithin(edits, wanted, 0, other, 0))?.add(candidate);
  }
  return byDistance.flatMap((found) => [...found]).slice(0, 3);
}

/** Whether so many edits turn the rest of `a` into the rest of `b`. With few edits, this is linear in their length. */
function isWithin(edits: number, a: string, fromA: number, b: string, fromB: number): boolean {
  if (Math.abs(a.length - fromA - (b.length - fromB)) > edits) return false;
  let [i, j] = [fromA, fromB];
  while (i < a.length && a[i] === b[j]) {
    i++;
    j++;
  }
  if (i >= a.length || j >= b.length) return true;
  if (edits === 0) return false;
  const left = edits - 1;
  return isWithin(left, a, i + 1, b, j + 1) || isWithin(left, a, i + 1, b, j) || isWithin(left, a, i, b, j + 1);
}
