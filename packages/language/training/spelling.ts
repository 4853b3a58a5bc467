import { END, START, UNSEEN } from "../src/detection/table.js";

/** Added to every context's count, so that a rare context leaves more to the shorter one. */
const SMOOTHING = 3;

function countGrams(words: Iterable<[string, number]>, order: number): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [word, weight] of words) {
    const marked = START + word + END;
    for (let start = 0; start < marked.length; start++) {
      for (let end = start + 1; end <= Math.min(marked.length, start + order); end++) {
        const gram = marked.slice(start, end);
        counts.set(gram, (counts.get(gram) ?? 0) + weight);
      }
    }
  }
  return counts;
}

/**
 * An interpolated character model of the commonest n-grams, rewritten as one weight for each. The weights of all the
 * n-grams in a word, plus `UNSEEN` for each character and its end, add up to the word's log-probability: a weight is
 * what its n-gram gains over backing off, plus the cost of backing off from it.
 */
export function spellingWeights(words: Iterable<[string, number]>, order: number, size: number): Map<string, number> {
  const counts = countGrams(words, order);
  const kept = [...counts].sort((a, b) => b[1] - a[1] || a[0].length - b[0].length).slice(0, size);
  const letters = kept.reduce((sum, [gram, count]) => sum + (gram.length === 1 && gram !== START ? count : 0), 0);
  const share = (gram: string, count: number): number =>
    (0.95 * count) / ((gram.length === 1 ? letters : (counts.get(gram.slice(0, -1)) ?? 0)) + SMOOTHING);
  const leftOver = new Map<string, number>();
  for (const [gram, count] of kept.filter(([{ length }]) => length > 1)) {
    leftOver.set(gram.slice(0, -1), (leftOver.get(gram.slice(0, -1)) ?? 1) - share(gram, count));
  }
  const probabilities = new Map<string, number>();
  const weights = new Map<string, number>();
  for (const [gram, count] of kept.sort((a, b) => a[0].length - b[0].length)) {
    const backedOff = (leftOver.get(gram.slice(0, -1)) ?? 1) * (probabilities.get(gram.slice(1)) ?? Math.exp(UNSEEN));
    const probability = share(gram, count) + backedOff;
    probabilities.set(gram, probability);
    weights.set(gram, (gram === START ? 0 : Math.log(probability / backedOff)) + Math.log(leftOver.get(gram) ?? 1));
  }
  return weights;
}
