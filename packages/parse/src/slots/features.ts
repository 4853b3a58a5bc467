import { combine, hashText, mix } from "../tokens/hash.js";
import type { Token } from "../tokens/tokenize.js";

/** How many features `slotFeatures` gives each token. */
export const FEATURES_PER_TOKEN = 18;

const OUTSIDE = 0x2d;

/** The feature whose weights say what may follow a tag. */
export function transitionFeature(previousTag: number): number {
  return combine(99, previousTag, 0);
}

const shapeAt = (tokens: readonly Token[], at: number): number =>
  at < 0 || at >= tokens.length ? OUTSIDE : (tokens[at] as Token).shape;

/** What stands before a token: an end of the text, punctuation, a space or nothing. */
function edgeAt(tokens: readonly Token[], at: number): number {
  if (at === 0 || at === tokens.length) return 3;
  const { pause, start } = tokens[at] as Token;
  return pause ? 2 : Number(start > (tokens[at - 1] as Token).end);
}

const pair = (kind: number, first: number, second: number): number =>
  mix(mix(mix(Math.imul(kind, 0x2545f491), first), second), 1);

/**
 * Writes the features of each token in turn: its neighbours two either side, its affixes, and its words paired with
 * the subject area, which lets "mother" be a relative in one area and a song in another.
 */
export function slotFeatures(tokens: readonly Token[], area: string, intent: string, features: Int32Array): Int32Array {
  const inArea = hashText(area);
  const inIntent = hashText(intent);
  let filled = 0;
  for (let at = 0; at < tokens.length; at++) {
    const { word, hash, shape, unspaced, pasted } = tokens[at] as Token;
    const left2 = shapeAt(tokens, at - 2);
    const left = shapeAt(tokens, at - 1);
    const right = shapeAt(tokens, at + 1);
    const right2 = shapeAt(tokens, at + 2);
    // What a word means in a request says nothing of the same word in a pasted text.
    const kind = pasted ? 64 : 0;
    features[filled++] = pair(1, inIntent, 4 * edgeAt(tokens, at) + edgeAt(tokens, at + 1));
    features[filled++] = pair(kind + 2, 0x51ed270b, shape);
    features[filled++] = pair(kind + 3, 0x51ed270b, left);
    features[filled++] = pair(kind + 4, 0x51ed270b, right);
    features[filled++] = pair(kind + 5, inArea, left2);
    features[filled++] = pair(kind + 6, inArea, right2);
    features[filled++] = pair(kind + 7, left, shape);
    features[filled++] = pair(kind + 8, shape, right);
    features[filled++] = pair(kind + 9, left2, left);
    features[filled++] = pair(kind + 10, right, right2);
    features[filled++] = pair(kind + 11, inArea, shape);
    features[filled++] = pair(kind + 12, inArea, left);
    features[filled++] = pair(kind + 13, inArea, right);
    if (unspaced) {
      features[filled++] = pair(kind + 14, mix(left, 1) ^ shape, right);
      features[filled++] = pair(kind + 15, mix(left2, 1) ^ left, shape);
      features[filled++] = pair(kind + 16, mix(shape, 1) ^ right, right2);
      features[filled++] = pair(kind + 17, mix(inArea, left), shape);
      features[filled++] = pair(kind + 18, mix(inArea, shape), right);
    } else {
      const { length } = word;
      features[filled++] = pair(kind + 19, hashText(word, 0, Math.min(3, length)), 0);
      features[filled++] = pair(kind + 20, shape === hash ? hashText(word, 0, Math.min(5, length)) : hash, 0);
      features[filled++] = pair(kind + 21, hashText(word, Math.max(0, length - 2)), 0);
      features[filled++] = pair(kind + 22, hashText(word, Math.max(0, length - 4)), 0);
      features[filled++] = pair(kind + 23, mix(inIntent, left), right);
    }
  }
  return features;
}
