/** Tag 0 is outside every slot. Slot s begins with tag 2s + 1 and goes on with tag 2s + 2. */
export function tagsOfSlots(slots: readonly number[]): Int32Array {
  return Int32Array.from([0, ...slots.flatMap((slot) => [2 * slot + 1, 2 * slot + 2])]);
}

export function continuesSlot(tag: number): boolean {
  return tag > 0 && tag % 2 === 0;
}

const MOST_TAGS = 1024;
const room = {
  scores: new Float64Array(MOST_TAGS),
  totals: new Float64Array(MOST_TAGS),
  next: new Float64Array(MOST_TAGS),
  usualSteps: new Uint16Array(8192),
};

/**
 * The tags of highest total score, by Viterbi's algorithm. A slot goes on only from its own beginning, and begins only
 * after no slot or after the likeliest one, which makes the time linear in the number of slots.
 * @param allowed The tags to choose from, as `tagsOfSlots` gives them.
 * @param transitions For each tag, the score of every tag that follows it.
 * @param addScores Adds the score of every tag at one position.
 */
export function bestPath(
  length: number,
  allowed: Int32Array,
  transitions: readonly Float64Array[],
  addScores: (position: number, scores: Float64Array) => void,
): number[] {
  const { scores, totals, next, usualSteps } = room;
  const width = allowed.length;
  const cameFrom = length * width > usualSteps.length ? new Uint16Array(length * width) : usualSteps;
  const afterNone = transitions[0] as Float64Array;
  for (let at = 0; at < width; at++) totals[at] = at === 0 ? 0 : -Infinity;
  let leader = 1;
  for (let position = 0; position < length; position++) {
    for (let at = 0; at < width; at++) scores[allowed[at] as number] = 0;
    addScores(position, scores);
    const step = position * width;
    const afterLeader = transitions[allowed[leader] as number] as Float64Array;
    next[0] = (totals[0] as number) + (afterNone[0] as number);
    cameFrom[step] = 0;
    for (let begin = 1; begin < width; begin += 2) {
      const tag = allowed[begin] as number;
      const fresh = (totals[0] as number) + (afterNone[tag] as number);
      const adjoining = (totals[leader] as number) + (afterLeader[tag] as number);
      next[begin] = Math.max(fresh, adjoining);
      cameFrom[step + begin] = fresh >= adjoining ? 0 : leader;
      next[begin + 1] = -Infinity;
      for (let from = begin; from <= begin + 1; from++) {
        const after = transitions[allowed[from] as number] as Float64Array;
        const leaving = (totals[from] as number) + (after[0] as number);
        if (leaving > (next[0] as number)) {
          next[0] = leaving;
          cameFrom[step] = from;
        }
        const staying = (totals[from] as number) + (after[tag + 1] as number);
        if (staying > (next[begin + 1] as number)) {
          next[begin + 1] = staying;
          cameFrom[step + begin + 1] = from;
        }
      }
    }
    leader = 1;
    for (let at = 0; at < width; at++) {
      totals[at] = (next[at] as number) + (scores[allowed[at] as number] as number);
      if (at > 1 && (totals[at] as number) > (totals[leader] as number)) leader = at;
    }
  }
  const path = new Array<number>(length);
  let choice = (totals[leader] as number) > (totals[0] as number) ? leader : 0;
  for (let position = length - 1; position >= 0; position--) {
    path[position] = allowed[choice] as number;
    choice = cameFrom[position * width + choice] as number;
  }
  return path;
}
