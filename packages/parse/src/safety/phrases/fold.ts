import { CHARACTER_PAIRS } from "./traditional.js";

const NOT_ASCII = /[^\0-\x7f]/;
const HAN = /[\u4e00-\u9fff]/g;
const FIRST_HAN = 0x4e00;
/** French drops a vowel between two words; English joins two words into one. */
const ELISION = /(?<=\b(?:[cdjlmnst]|qu))['’]/g;
const JOINER = /['’‘`\u00ad\u200b-\u200d\u2060\ufeff]|(?<=\d)[,.](?=\d{3}(?!\d))/g;
/** Spaces, punctuation and symbols, by range: Unicode properties take a millisecond to compile. */
const BETWEEN_WORDS =
  /(?! [a-zа-я\d])(?:[\0-/:-@[-`{-¿×÷\u2000-\u2bff\u3000-\u3004\u3008-\u3020\u30fb\ud800-\udfff]|[\ufe0e-\ufe6f])+/g;
const PAUSE = /[,.;:!?\n。、]/;

let simplified: Uint16Array | undefined;
/** Topics, constraints and safety each fold the same turn. */
let latest: { text?: string; folded: string } = { folded: "" };

function simplifiedForms(): Uint16Array {
  const forms = new Uint16Array(0xa000 - FIRST_HAN);
  const pairs = CHARACTER_PAIRS.replaceAll("\n", "");
  for (let at = 0; at < pairs.length; at += 2) forms[pairs.charCodeAt(at) - FIRST_HAN] = pairs.charCodeAt(at + 1);
  return forms;
}

function simplify(character: string): string {
  simplified ??= simplifiedForms();
  const code = simplified[character.charCodeAt(0) - FIRST_HAN];
  return code ? String.fromCharCode(code) : character;
}

/** Lower case, without accents, and with Traditional characters as Simplified ones. Punctuation stays. */
export function foldLetters(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .replaceAll("´", "'")
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase()
    .replaceAll("ß", "ss")
    .replaceAll("œ", "oe")
    .replace(HAN, simplify);
}

/**
 * A text as phrases are looked for in it: folded words with one space between them, and " . " for any pause and at
 * both ends. Offsets are not kept.
 */
export function fold(text: string): string {
  if (text === latest.text) return latest.folded;
  const joined = foldLetters(text).replace(ELISION, " ").replace(JOINER, "");
  latest = { text, folded: `.${joined}.`.replace(BETWEEN_WORDS, (gap) => (PAUSE.test(gap) ? " . " : " ")) };
  return latest.folded;
}
