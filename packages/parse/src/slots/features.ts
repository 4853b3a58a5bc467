import { combine, hashText } from "../tokens/hash.js";
import type { Token } from "../tokens/tokenize.js";

/** How many features `slotFeatures` gives each token. */
export const FEATURES_PER_TOKEN = 21;

const OUTSIDE = 0x2d;

/** The feature whose weights say what may follow a tag. */
export function transitionFeature(previousTag: number): number {
  return combine(99, previousTag, 0);
}

/**
 * The features of each token in turn: its neighbours two either side, its affixes, and its words paired with the
 * subject area, which lets "mother" be a relative in one area and a song in another.
 */
export function slotFeatures(tokens: readonly Token[], area: string, intent: string): Int32Array {
  const features = new Int32Array(tokens.length * FEATURES_PER_TOKEN);
  const areaHash = hashText(area);
  const intentHash = hashText(intent);
  const near = (at: number): number => (at < 0 || at >= tokens.length ? OUTSIDE : (tokens[at] as Token).shape);
  let filled = 0;
  let kinds = 0;
  const add = (first: number, second = 0, third = 0): void => {
    features[filled] = combine(kinds + (filled % FEATURES_PER_TOKEN), first, second, third);
    filled++;
  };
  for (const [at, { word, hash, shape, unspaced, pause, pasted }] of tokens.entries()) {
    const [left2, left, right, right2] = [near(at - 2), near(at - 1), near(at + 1), near(at + 2)];
    kinds = 10;
    add(intentHash);
    // What a word means in a request says nothing of the same word in a pasted text.
    if (pasted) kinds = 50;
    add(shape);
    add(left);
    add(right);
    add(left2);
    add(right2);
    add(left, shape);
    add(shape, right);
    add(left2, left);
    add(right, right2);
    add(areaHash, shape);
    add(areaHash, left);
    add(areaHash, right);
    add(intentHash, left, right);
    add(Number(pause), Number(tokens[at + 1]?.pause ?? false));
    if (unspaced) {
      add(left, shape, right);
      add(left2, left, shape);
      add(shape, right, right2);
      add(areaHash, left, shape);
      add(areaHash, shape, right);
    } else {
      const { length } = word;
      add(hash);
      add(hashText(word, 0, Math.min(3, length)));
      add(hashText(word, 0, Math.min(5, length)));
      add(hashText(word, Math.max(0, length - 2)));
      add(hashText(word, Math.max(0, length - 4)));
    }
    add(areaHash, near(at - 3), left2);
  }
  return features;
}
