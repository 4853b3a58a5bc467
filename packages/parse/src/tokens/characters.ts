/** What a character is to the tokeniser. Kinds from `LETTER` up begin a token. */
const SPACE = 1;
export const PAUSE = 2;
/** Joins or is invisible, like a soft hyphen. It never ends a word. */
export const SILENT = 3;
export const MARK = 4;
export const LETTER = 5;
export const DIGIT = 6;
const SYMBOL = 7;
/** Han, kana or Hangul, where one character is a syllable. */
export const SYLLABLE = 8;
/** Thai, Lao, Burmese or Khmer, where a letter takes others with it. */
export const CLUSTER = 9;

const KINDS: [number, RegExp][] = [
  [PAUSE, /[,.;:!?\n"“”«»()，。；：！？、（）「」،؛؟।॥။៕។።፣։]/],
  [SILENT, /\u00ad|\u200d|\u2060|\u0640/],
  [SPACE, /\ufe0f/],
  [MARK, /[\p{M}\uff9e\uff9f]/u],
  [DIGIT, /\p{Nd}/u],
  [SYLLABLE, /[\u3005-\u3007\u3041-\u30fa\u30fc-\u30ff\u3400-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff66-\uff9d]/],
  [SYLLABLE, /[\u{20000}-\u{323af}]/u],
  [CLUSTER, /[\u0e01-\u0e30\u0e32\u0e33\u0e40-\u0e46\u0e81-\u0ec6\u1000-\u102a\u103f\u104c-\u104f\u1780-\u17b3]/],
  [LETTER, /\p{L}/u],
  [SYMBOL, /[\p{S}%#@&]/u],
];
const known = new Uint8Array(0x32400);

export function kindOf(code: number): number {
  if (code >= known.length) return SPACE;
  known[code] ||= KINDS.find(([, pattern]) => pattern.test(String.fromCodePoint(code)))?.[0] ?? SPACE;
  return known[code] as number;
}

/**
 * A vowel that is written first, a letter, its marks and stacked letters, then a vowel written after it or, in Burmese,
 * the consonant that closes the syllable. No word ends inside one of these.
 */
const ONE_CLUSTER =
  /[\u0e40-\u0e44\u0ec0-\u0ec4]?.(?:[\u17d2\u1039][\u1000-\u1021\u1780-\u17b3]|[\u1000-\u1021]\u1037?\u103a|[\p{M}\u0e30\u0e32\u0e33\u0eb0\u0eb2\u0eb3]){0,12}/suy;

export function clusterEnd(text: string, start: number): number {
  ONE_CLUSTER.lastIndex = start;
  ONE_CLUSTER.test(text);
  return ONE_CLUSTER.lastIndex;
}
