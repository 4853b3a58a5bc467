import type { Constraints } from "@earthcloud/glyphir";
import { fold } from "../safety/phrases/fold.js";
import { languagesIn, perLanguage } from "../safety/phrases/languages.js";
import { Lexicon } from "../safety/phrases/lexicon.js";
import { numeralsOf } from "./numerals.js";
import { de, ru } from "./words/de-ru.js";
import { ja, ko, zh } from "./words/east-asian.js";
import { en } from "./words/en.js";
import { es, fr, pt } from "./words/romance.js";
import { WISHES, type Wish } from "./words/words.js";

const WORDS = { en, zh, es, fr, de, ja, pt, ko, ru };
const FORMATS: Wish[] = ["json", "table", "numbered", "bullets", "paragraph", "list", "markdown"];
const LEVELS: Wish[] = ["child", "expert", "simple"];
const STYLES: Wish[] = ["formal", "casual", "friendly"];
/** The lesser number of "2-3", as it is folded. The greater is the limit. */
const RANGE = /\b\d{1,5} (?=\d{1,5}(?!\d))(?!000)/g;

export const constraintReader = perLanguage((language) => {
  const { phrases, except, parts, numerals } = WORDS[language];
  const { pattern, read } = numeralsOf(numerals, language === "zh" || language === "ja");
  const lists = WISHES.map((wish) => [wish, phrases[wish]] as const);
  return { lexicon: new Lexicon(lists, except, { ...parts, number: pattern }), read };
});

/** Each wish in the order of the text, with its number. That is 1 where none is written, as in "in a sentence". */
function findWishes(text: string, lang: string): Map<Wish, number> {
  const wishes = new Map<Wish, number>();
  for (const language of languagesIn(text, lang)) {
    const { lexicon, read } = constraintReader(language);
    for (const { label, number } of lexicon.find(text)) {
      const value = number === undefined ? (wishes.get(label) ?? 1) : read(number);
      if (value >= 1) wishes.set(label, value);
    }
  }
  return wishes;
}

/**
 * What a request asks of the answer's length, form and manner; only the keys that it asks for.
 * @param requestText The request's own words, without pasted text.
 * @example readConstraints("Summarise this in three bullets", "en") // { max_items: 3, format: "bullets" }
 */
export function readConstraints(requestText: string, lang: string): Constraints {
  const wishes = findWishes(fold(requestText).replace(RANGE, ""), lang);
  if (wishes.size === 0) return {};
  const has = (wish: Wish): boolean => wishes.has(wish);
  const first = (choices: Wish[]): Wish | undefined => [...wishes.keys()].find((wish) => choices.includes(wish));
  const format = FORMATS.find(has);
  const all: Constraints = {
    max_length: wishes.get("words") ?? first(["short", "long"]),
    max_sentences: wishes.get("sentences"),
    max_items: wishes.get("items"),
    format: format === "list" ? "bullets" : format,
    reading_level: LEVELS.find(has),
    style: first(STYLES),
  };
  return Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined));
}
