import type { Operation } from "effection";
import { heapMb } from "./measure.js";
import { figure, report } from "./report.js";

/** Does `count` things in the caller's scope, and reports the heap at the end beside the heap after a fifth of them. */
export function* reportFlatHeap(
  things: string,
  count: number,
  work: (count: number) => Operation<unknown>,
): Operation<void> {
  const fifth = Math.ceil(count / 5);
  yield* work(fifth);
  const theirs = heapMb();
  yield* work(count - fifth);
  const what = `Heap after ${figure(count)} ${things}`;
  report({ what, unit: "MB", ours: heapMb(), peer: "after a fifth", theirs, target: { of: "ratio", atMost: 1.1 } });
}
