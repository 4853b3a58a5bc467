import { speller } from "../libraries.js";
import type { Lexicon } from "../words/lexicon.js";
import type { Vocabulary } from "../words/vocabulary.js";

/** The locales of n2words whose numbers are words between spaces. */
const LOCALES =
  "am-ET ar-SA az-AZ bn-BD cs-CZ da-DK de-DE el-GR en-US es-ES fa-IR fi-FI fr-FR gu-IN he-IL hi-IN hr-HR hu-HU id-ID " +
  "it-IT ka-GE kn-IN lt-LT lv-LV mr-IN ms-MY nb-NO nl-NL pa-IN pl-PL pt-PT ro-RO ru-RU sv-SE sw-KE ta-IN te-IN tr-TR " +
  "uk-UA ur-PK vi-VN";
const COMPOUNDING = new Set(["de", "nl", "it", "sv", "fi"]);
const LONGEST_COMPOUND = 80;

const upTo = (last: number): number[] => Array.from({ length: last }, (_, at) => at + 1);

/** A language's numbers below a hundred, its hundreds and its thousand, as n2words spells them. */
export function spelledNumbers(language: string): Vocabulary {
  const locale = LOCALES.split(" ").find((name) => name.startsWith(`${language}-`));
  if (!locale) return {};
  const { toCardinal, toOrdinal } = speller(locale);
  const values = [0, ...upTo(99), ...upTo(9).map((hundreds) => hundreds * 100)];
  const numeral = Object.fromEntries(values.map((value) => [value, toCardinal(value)]));
  const scale = { 1000: toCardinal(3000).replace(toCardinal(3), "") };
  if (language === "en") return { numeral, ordinal: upTo(31).map((day) => toOrdinal(day)) };
  if (language !== "de") return { numeral, scale };
  const stems = upTo(31).map((day) => toOrdinal(day).replace(/e[rs]?$/, ""));
  return { numeral, ordinal: stems.map((stem) => `${stem}e|${stem}en|${stem}er`) };
}

/** The value of a number that is written as one word: "zweitausendfünfhundert". */
export function readCompound(word: string, { language, words }: Lexicon): number | undefined {
  if (word.length < 8 || word.length > LONGEST_COMPOUND || !COMPOUNDING.has(language)) return undefined;
  let thousands = 0;
  let rest = 0;
  for (let start = 0, end = word.length; start < word.length; end--) {
    if (end === start) return undefined;
    const senses = words.next?.get(word.slice(start, end))?.senses ?? [];
    const [sense, value] = senses.find(([name]) => name === "scale" || name === "numeral" || name === "and") ?? [];
    const isOne = word.slice(start, end) === "ein";
    if (!sense && !isOne) continue;
    if (isOne) rest += 1;
    else if (value === 1000) [thousands, rest] = [(rest || 1) * 1000, 0];
    else if (sense === "scale") rest = (rest || 1) * Number(value);
    else if (sense === "numeral") rest += Number(value);
    [start, end] = [end, word.length + 1];
  }
  return thousands + rest;
}
