/** Tag 0 is outside every slot. Slot s begins with tag 2s + 1 and goes on with tag 2s + 2. */
export function tagsOfSlots(slots: readonly number[]): Int32Array {
  return Int32Array.from([0, ...slots.flatMap((slot) => [2 * slot + 1, 2 * slot + 2])]);
}

export function continuesSlot(tag: number): boolean {
  return tag > 0 && tag % 2 === 0;
}

/**
 * The tags of highest total score, by Viterbi's algorithm. A slot goes on only from its own beginning.
 * @param allowed The tags to choose from, as `tagsOfSlots` gives them.
 * @param transitions For each tag, the score of every tag that follows it.
 * @param addScores Adds the score of every tag at one position.
 */
export function bestPath(
  length: number,
  allowed: Int32Array,
  transitions: readonly Float64Array[],
  addScores: (position: number, scores: Float64Array) => void,
): Int32Array {
  const width = allowed.length;
  const scores = new Float64Array(transitions.length);
  const cameFrom = new Uint16Array(length * width);
  let totals = new Float64Array(width).fill(-Infinity).fill(0, 0, 1);
  let next = new Float64Array(width);
  for (let position = 0; position < length; position++) {
    addScores(position, scores.fill(0));
    next.fill(-Infinity);
    for (let from = 0; from < width; from++) {
      const after = transitions[allowed[from] as number] as Float64Array;
      const inside = from + (from % 2);
      // Outside, every beginning, and last the one tag that goes on with the same slot.
      for (let step = -1; step <= width; step += 2) {
        const to = step < 0 ? 0 : step < width ? step : inside;
        const total = (totals[from] as number) + (after[allowed[to] as number] as number);
        if (total <= (next[to] as number)) continue;
        next[to] = total;
        cameFrom[position * width + to] = from;
      }
    }
    for (let to = 0; to < width; to++) (next[to] as number) += scores[allowed[to] as number] as number;
    [totals, next] = [next, totals];
  }
  const path = new Int32Array(length);
  let choice = totals.indexOf(Math.max(...totals));
  for (let position = length - 1; position >= 0; position--) {
    path[position] = allowed[choice] as number;
    choice = cameFrom[position * width + choice] as number;
  }
  return path;
}
