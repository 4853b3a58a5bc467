import type { Operation } from "effection";
import { damaged } from "../store/damaged.js";
import type { Snapshot } from "../store/port.js";
import { leftSize, type Range } from "../verify/shape.js";

/** For each range, the roots of the complete subtrees that make it up. They are read in one query. */
export function* readPeaks(snapshot: Snapshot, ranges: readonly Range[]): Operation<string[][]> {
  const places = ranges.map(([start, end]) => {
    const peaks: { last: number; level: number }[] = [];
    for (let at = start; at < end; ) {
      const width = leftSize(end - at + 1);
      at += width;
      peaks.push({ last: at - 1, level: Math.round(Math.log2(width)) });
    }
    return peaks;
  });
  const leaves = yield* snapshot.leaves(places.flat().map(({ last }) => last));
  return places.map((peaks) =>
    peaks.map(({ last, level }) => {
      const hash = leaves.get(last)?.hashes[level];
      if (hash === undefined) throw damaged(`the hashes of event ${last} are missing`);
      return hash;
    }),
  );
}
