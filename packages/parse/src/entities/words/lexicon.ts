import { localCurrencies } from "../amounts/currencies.js";
import { spelledNumbers } from "../numbers/spelled.js";
import { anyLanguage } from "./any-language.js";
import { cldrVocabulary } from "./cldr.js";
import { de } from "./de.js";
import { en } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { ja } from "./ja.js";
import { ko } from "./ko.js";
import { pt } from "./pt.js";
import { compileWords, type Vocabulary, type Words } from "./vocabulary.js";
import { zh } from "./zh.js";

/** How one language, in one region, writes numbers, money and time. */
export interface Lexicon {
  language: string;
  words: Words;
  /** It has a vocabulary of its own here, and not only what CLDR and chrono know. */
  listed: boolean;
  /** It writes numbers in Chinese characters. */
  han: boolean;
  decimalComma: boolean;
  /** "1 000" is one number. */
  spacedGroups: boolean;
  /** 3/4 is in March. */
  monthFirst: boolean;
  /** "8" may well mean 20:00. */
  twelveHour: boolean;
  /** What "$", "¥", 元 and their like mean there. */
  currencies: Record<string, string>;
}

/** Chinese, Japanese and Korean are often mixed with English. */
const LISTED = new Map<string, Vocabulary[]>(
  Object.entries({ en: [en], es: [es], fr: [fr], de: [de], pt: [pt], zh: [zh, en], ja: [ja, en], ko: [ko, en] }),
);
const MOST_KEPT = 256;
const lexicons = new Map<string, Lexicon>();
const wordsByLanguage = new Map<string, Words>();

function wordsOf(language: string): Words {
  const words =
    wordsByLanguage.get(language) ??
    compileWords([...(LISTED.get(language) ?? [cldrVocabulary(language)]), spelledNumbers(language), anyLanguage]);
  wordsByLanguage.set(language, words);
  return words;
}

function createLexicon(tag: string): Lexicon {
  const { language: stated, region } = new Intl.Locale(tag === "und" ? "en" : tag);
  const language = stated === "yue" ? "zh" : (stated ?? "en");
  const han = language === "zh" || language === "ja";
  // Starting a number format takes milliseconds, which the commonest languages need not spend.
  const plain = han || (language === "en" && !region);
  const sample = plain ? "10,000.5" : (10000.5).toLocaleString(tag, { numberingSystem: "latn" });
  const decimalComma = sample.endsWith(",5");
  return {
    language,
    words: wordsOf(language),
    listed: LISTED.has(language),
    han,
    decimalComma,
    spacedGroups: decimalComma,
    monthFirst: han || language === "ko" || (language === "en" && ["US", "PH", "CA"].includes(region ?? "US")),
    twelveHour: han || ["en", "es", "ko"].includes(language),
    currencies: localCurrencies(language, region),
  };
}

/** The lexicon of a valid BCP 47 tag, made on first use. */
export function lexiconOf(tag: string): Lexicon {
  let lexicon = lexicons.get(tag);
  if (!lexicon) {
    if (lexicons.size >= MOST_KEPT) for (const kept of [lexicons, wordsByLanguage]) kept.clear();
    lexicon = createLexicon(tag);
    lexicons.set(tag, lexicon);
  }
  return lexicon;
}
