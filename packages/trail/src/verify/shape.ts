/** The leaves from `start` up to, and not including, `end`. */
export type Range = readonly [start: number, end: number];

/** The largest power of two below `count`. Shifts are avoided throughout, because they stop at 32 bits. */
export function leftSize(count: number): number {
  let size = 1;
  while (size * 2 < count) size *= 2;
  return size;
}

/** Walks from the root towards a leaf until `arrived`. The siblings passed on the way are listed bottom up. */
function descend(index: number, size: number, arrived: (at: Range) => boolean): { at: Range; siblings: Range[] } {
  const siblings: Range[] = [];
  let at: Range = [0, size];
  while (!arrived(at)) {
    const middle: number = at[0] + leftSize(at[1] - at[0]);
    const left: Range = [at[0], middle];
    const right: Range = [middle, at[1]];
    siblings.unshift(index < middle ? right : left);
    at = index < middle ? left : right;
  }
  return { at, siblings };
}

/** The subtrees whose hashes make an inclusion proof. Needs 0 ≤ index < size. */
export function inclusionRanges(index: number, size: number): Range[] {
  return descend(index, size, ([start, end]) => end - start === 1).siblings;
}

/** The subtrees whose hashes make a consistency proof. Needs 0 < from ≤ size. */
export function consistencyRanges(from: number, size: number): Range[] {
  const { at, siblings } = descend(from - 1, size, ([, end]) => end === from);
  // A subtree that starts at 0 is the earlier log itself, whose root the verifier has.
  return at[0] === 0 ? siblings : [at, ...siblings];
}
