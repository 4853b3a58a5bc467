import { hashText } from "./hash.js";

export interface Token {
  start: number;
  end: number;
  /** In lower case and compatibility form, without apostrophes. */
  word: string;
  hash: number;
  /** The same as `hash`, except that numerals of the same form share one. */
  shape: number;
  /** One character of a script that puts no spaces between words. */
  unspaced: boolean;
  /** Punctuation or a line break stands between this token and the one before. */
  pause: boolean;
  /** It belongs to a text that the request is about, not to the request. */
  pasted: boolean;
  /** In a domain with lists: how a phrase would hold it, the listed value that it is in, and the intents whose regex matches here. */
  spelling?: string;
  listed?: { names: readonly string[]; start: number; end: number };
  cues?: readonly string[];
}

/** Characters to read as others, such as Traditional Chinese as Simplified. */
export type Variants = ReadonlyMap<string, string>;

const LONGEST_WORD = 40;
/** Thai and Lao, Burmese, Khmer, kana and Han. */
const UNSPACED =
  "\\u0e01-\\u0e4e\\u0e81-\\u0ece\\u1000-\\u103f\\u1780-\\u17d3\\u3005-\\u3007\\u3041-\\u30fa\\u30fc-\\u30ff" +
  "\\u3400-\\u9fff\\uf900-\\ufaff\\uff66-\\uff9f\\u{20000}-\\u{323af}";
const LETTERS = `[[\\p{L}\\p{M}]--[${UNSPACED}\\ufe0f]]+`;
const TOKEN = new RegExp(
  [
    "((?:[Hh]ttps?://|[Ww]ww\\.)[!-~]*[\\w\\/])",
    "([\\w.+\\-]{1,64}@[\\w\\-]{1,63}(?:\\.[\\w\\-]{1,63})+)",
    `([${UNSPACED}]\\p{M}*)`,
    "(\\p{Nd}+(?:[.:,]\\p{Nd}+)*)",
    `${LETTERS}(?:['’]${LETTERS})*`,
    "[\\p{S}%#@&]",
  ].join("|"),
  "gv",
);
const PLAIN = /^[a-z]*$/;
const PAUSE = /[,.;:!?\n"“”()，。；：！？、（）「」]/;

function fold(raw: string): string {
  const lower = raw.slice(0, LONGEST_WORD).toLowerCase();
  if (PLAIN.test(lower)) return lower;
  // Turkish has two letters i, whose capitals do not come back to them without knowing the language.
  return lower
    .normalize("NFKC")
    .toLowerCase()
    .replace(/['’]|\u0307/g, "")
    .replaceAll("ı", "i");
}

function isHan(raw: string): boolean {
  return raw.length === 1 && raw >= "\u4e00" && raw <= "\u9fff";
}

/**
 * Cuts a stretch of text into words, numerals, symbols and single unspaced characters; a URL or address is one token.
 * Case and punctuation are dropped, so that typed text and transcribed speech look alike to a model.
 */
export function tokenize(text: string, variants?: Variants, start = 0, end = text.length): Token[] {
  const part = text.slice(start, end);
  const tokens: Token[] = [];
  let last = 0;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(part); match; match = TOKEN.exec(part)) {
    const [raw, url, email, unspaced, numeral] = match;
    const folded = url ? "://" : email ? "@" : isHan(raw) ? raw : fold(raw);
    const word = (unspaced && variants?.get(folded)) || folded;
    const hash = hashText(word);
    tokens.push({
      start: start + match.index,
      end: start + match.index + raw.length,
      word,
      hash,
      shape: numeral ? hashText(word.replace(/\p{Nd}{1,2}/gu, "0").slice(0, 3)) : hash,
      unspaced: unspaced !== undefined,
      pause: last > 0 && match.index > last && PAUSE.test(part.slice(last, match.index)),
      pasted: false,
    });
    last = match.index + raw.length;
  }
  return tokens;
}
