import { CLUSTER, clusterEnd, DIGIT, kindOf, LETTER, MARK, PAUSE, SILENT, SYLLABLE } from "./characters.js";
import { fold, foldAscii, withoutAccents } from "./fold.js";
import { hashText } from "./hash.js";

export interface Token {
  start: number;
  end: number;
  /** In lower case and compatibility form, without apostrophes, accents or vowel points. */
  word: string;
  /** Of the word with its accents. */
  hash: number;
  /** The same as `hash`, except that numerals of the same form share one, as do the values of a lookup table. */
  shape: number;
  /** One syllable or cluster of a script in which spaces do not mark off words. */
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

const MAY_HAVE_ADDRESS = /@|:\/\/|ww\./;
const ADDRESS = /((?:[Hh]ttps?:\/\/|[Ww]ww\.)[!-~]*[\w/])|[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+/y;
const NUMERAL = /\p{Nd}+(?:[.:,]\p{Nd}+)*/uy;
const NON_JOINER = 0x200c;

const widthOf = (code: number): number => (code > 0xffff ? 2 : 1);

function marksEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && kindOf(text.charCodeAt(at)) === MARK) at++;
  return at;
}

function wordEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length) {
    const code = text.codePointAt(at) as number;
    const kind = kindOf(code);
    // Persian puts a non-joiner where it might put a space, and Indic scripts put it inside words.
    const joins = kind === SILENT || (code === NON_JOINER && text.charCodeAt(start) >= 0x900);
    const elides = (code === 0x27 || code === 0x2019) && kindOf(text.codePointAt(at + 1) ?? 0) === LETTER;
    if (kind !== LETTER && kind !== MARK && !joins && !elides) break;
    at += widthOf(code);
  }
  return at;
}

function isPlain(raw: string): boolean {
  for (let at = 0; at < raw.length; at++) if (raw.charCodeAt(at) > 0x7f || raw.charCodeAt(at) === 0x27) return false;
  return true;
}

function tokenEnd(text: string, start: number, code: number, kind: number): number {
  if (kind === LETTER) return wordEnd(text, start);
  if (kind === CLUSTER) return clusterEnd(text, start);
  if (kind !== DIGIT) return marksEnd(text, start + widthOf(code));
  NUMERAL.lastIndex = start;
  NUMERAL.test(text);
  return NUMERAL.lastIndex;
}

/**
 * Cuts a stretch of text into words, numerals, symbols and the syllables of unspaced scripts, among which is Korean,
 * whose particles join its words. A URL or address is one token. Case and punctuation are dropped, so that typed text
 * and transcribed speech look alike to a model.
 */
export function tokenize(text: string, variants?: Variants, start = 0, end = text.length): Token[] {
  const part = text.slice(start, end);
  const addresses = MAY_HAVE_ADDRESS.test(part);
  const tokens: Token[] = [];
  let pause = false;
  for (let at = 0; at < part.length; ) {
    const code = part.codePointAt(at) as number;
    const kind = kindOf(code);
    if (kind < LETTER) {
      pause ||= kind === PAUSE && tokens.length > 0;
      at += widthOf(code);
      continue;
    }
    ADDRESS.lastIndex = at;
    const address = addresses && code < 0x80 ? ADDRESS.exec(part) : null;
    const next = address ? ADDRESS.lastIndex : tokenEnd(part, at, code, kind);
    const raw = address ? (address[1] ? "://" : "@") : part.slice(at, next);
    const unspaced = kind >= SYLLABLE;
    let spelt = raw;
    let word = raw;
    if (isPlain(raw)) spelt = word = foldAscii(raw);
    else if (!unspaced) {
      spelt = fold(raw);
      word = withoutAccents(spelt);
    } else {
      if (raw.length > 1 || code >= 0xf900) spelt = fold(raw);
      spelt = word = variants?.get(spelt) ?? spelt;
    }
    const hash = hashText(spelt);
    const shape = kind === DIGIT && !address ? hashText(word.replace(/\p{Nd}{1,2}/gu, "0").slice(0, 3)) : hash;
    tokens.push({ start: start + at, end: start + next, word, hash, shape, unspaced, pause, pasted: false });
    pause = false;
    at = next;
  }
  return tokens;
}
