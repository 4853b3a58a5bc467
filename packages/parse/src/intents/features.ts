import { combine, mix } from "../tokens/hash.js";
import type { Token } from "../tokens/tokenize.js";

/** The distinct features of a text. The first `words` are of whole tokens; the rest are pieces of words. */
export interface Features {
  hashes: Int32Array;
  words: number;
  count: number;
}

/** An intent is judged from this many tokens at most. */
const MOST_TOKENS = 256;
const LONGEST_PIECE = 4;
export const MOST_FEATURES = 8192;
/** A short text uses only this much of the table of features seen, which then stays in the processor's cache. */
const SMALL_TABLE = 1024;
const EDGE = 0x20;
/** From here up, one character is a syllable or more, and is worth a feature alone. */
const FIRST_SYLLABLE = 0x1100;

const found: Features = { hashes: new Int32Array(MOST_FEATURES), words: 0, count: 0 };
/** An open hash table of places in `found.hashes`, each plus one. */
const seen = { places: new Uint16Array(2 * MOST_FEATURES), mask: 0 };

function add(hash: number): void {
  const { hashes, count } = found;
  const { places, mask } = seen;
  if (count === MOST_FEATURES) return;
  let slot = hash & mask;
  for (; places[slot] !== 0; slot = (slot + 1) & mask) if (hashes[(places[slot] as number) - 1] === hash) return;
  hashes[count] = hash;
  places[slot] = found.count = count + 1;
}

function startAfresh(tokens: readonly Token[], length: number): void {
  let most = 0;
  for (let at = 0; at < length; at++) most += LONGEST_PIECE * ((tokens[at] as Token).word.length + 2);
  const size = most < 0.8 * SMALL_TABLE ? SMALL_TABLE : seen.places.length;
  seen.places.fill(0, 0, size);
  seen.mask = size - 1;
  found.count = 0;
}

function addPieces(word: string): void {
  for (let start = -1; start < word.length; start++) {
    const first = start < 0 ? EDGE : word.charCodeAt(start);
    let hash = mix(0x51ed270b, first);
    if (first >= FIRST_SYLLABLE) add(mix(hash, 0));
    const last = Math.min(start + LONGEST_PIECE - 1, word.length);
    for (let at = start + 1; at <= last; at++) {
      hash = mix(hash, at === word.length ? EDGE : word.charCodeAt(at));
      add(hash);
    }
  }
}

/** The pieces of unspaced text: a syllable, and it with the next two. A Korean one also counts without its last consonant. */
function addRun(tokens: readonly Token[], at: number, length: number): void {
  const { word, hash } = tokens[at] as Token;
  const code = word.charCodeAt(0);
  add(mix(hash, 1));
  if (code >= 0xac00 && code <= 0xd7a3) {
    add(combine(7, at > 0 ? (tokens[at - 1] as Token).hash : EDGE, Math.floor((code - 0xac00) / 28)));
  }
  const isHan = code >= 0x3400 && code <= 0x9fff;
  if (!isHan && at + 2 < length)
    add(combine(8, hash, (tokens[at + 1] as Token).shape, (tokens[at + 2] as Token).shape));
}

/** How a text opens tells a command ("play jazz") from a statement ("bands play jazz"), even by an unseen word's ending. */
function addOpening([first, second]: readonly Token[]): void {
  if (!first || first.unspaced) return;
  const { word } = first;
  const ending = combine(4, word.charCodeAt(word.length - 1), Math.min(word.length, 5));
  add(ending);
  add(mix(ending, word.charCodeAt(word.length - 2)));
  if (second) add(combine(5, ending, second.shape));
}

/** Tokens alone, in pairs and near each other, then their pieces. The result is overwritten by the next call. */
export function intentFeatures(tokens: readonly Token[]): Features {
  const length = Math.min(tokens.length, MOST_TOKENS);
  startAfresh(tokens, length);
  let previous = EDGE;
  let before = EDGE;
  for (let at = 0; at < length; at++) {
    const { hash, shape } = tokens[at] as Token;
    add(hash);
    add(combine(1, previous, shape));
    if (at > 1) add(combine(3, before, shape));
    before = previous;
    previous = shape;
  }
  add(combine(1, previous, EDGE));
  addOpening(tokens);
  found.words = found.count;
  for (let at = 0; at < length; at++) {
    const { word, hash, shape, unspaced } = tokens[at] as Token;
    if (shape !== hash) add(mix(shape, 1));
    else if (unspaced) addRun(tokens, at, length);
    else addPieces(word);
  }
  return found;
}
