import { de } from "./de.js";
import { en } from "./en.js";
import { es } from "./es.js";
import { fr } from "./fr.js";
import { ja } from "./ja.js";
import { ko } from "./ko.js";
import { otherWording } from "./others.js";
import { pt } from "./pt.js";
import { ru } from "./ru.js";
import type { Wording } from "./wording.js";
import { zh } from "./zh.js";

export type Cue = keyof Wording;

/** The wording of one language, ready to look for in `plainWords`. */
export interface Cues {
  /** Whether the language has every kind of phrase, rather than only courtesy and questions. */
  full: boolean;
  has(cue: Cue, plain: string): boolean;
  /** How many matches stand as they are, and how many are negated. */
  count(cue: Cue, plain: string): [stated: number, negated: number];
}

const FULL = new Map(Object.entries({ de, en, es, fr, ja, ko, pt, ru }));
/** In these, a phrase need not begin or end at a space. */
const UNSPACED = new Set(["ja", "km", "ko", "my", "th", "zh"]);
/** In these, people often leave accents out. */
const ACCENTED = new Set(["es", "fr", "it", "pt", "ru"]);

const MARKS = /[\s'’.,!?;:()"“”«»¿¡*_~…。，！？；：、（）「」～؟،।۔։။።፧\u037e-]+/g;
const GERMAN_ADDRESS =
  /(?<=[a-zäöüß,] )(?:Sie|Ihr(?:e[mnrs]?)?)\b|\bIhnen\b|\bSie(?= (?:haben|sind|können|müssen) recht)/g;

function markOf(run: string): string {
  if (run === " ") return run;
  if (run === "'" || run === "’") return "";
  if (/[?？؟፧\u037e]/.test(run)) return " ? ";
  if (/[!！]/.test(run)) return " ! ";
  if (/[.。…।۔։။።\n]/.test(run)) return " . ";
  return /[,，、،;；:：]/.test(run) ? " , " : " ";
}

/** A text in lower case between full stops, with one space around each word and each of `. , ! ?`, and no other marks. */
export function plainWords(text: string, language: string): string {
  // Only a capital tells the German respectful "you" from "they". It becomes the one word in capitals, SIE.
  const lower =
    language === "de" ? text.replace(GERMAN_ADDRESS, "\0").toLowerCase().replaceAll("\0", "SIE") : text.toLowerCase();
  return `. ${lower} .`.replace(MARKS, markOf);
}

function sourceOf(list: string, language: string): string {
  const phrases = list
    .replace(/,\s+/g, "|")
    .replaceAll("'", "")
    .replace(/\[[^\]]+\]|[*^$éèáàíóúãçôêё]/g, (part) => {
      if (part === "*") return "[^ ]{0,24}";
      if (part === "^") return "(?<=[.,!?] )";
      if (part === "$") return "(?= [.,!?])";
      return part.length === 1 && ACCENTED.has(language) ? `[${part}${part.normalize("NFD")[0]}]` : part;
    });
  return UNSPACED.has(language) ? `(?:${phrases})` : ` (?:${phrases})(?= )`;
}

function compile(wording: Wording, language: string, full: boolean): Cues {
  const patterns: Partial<Record<Cue, RegExp>> = {};
  const patternOf = (cue: Cue): RegExp | undefined => {
    const list = wording[cue];
    if (list === undefined) return undefined;
    patterns[cue] ??= new RegExp(sourceOf(list, language), "g");
    patterns[cue].lastIndex = 0;
    return patterns[cue];
  };
  const { not, notAfter } = wording;
  const between = UNSPACED.has(language) ? "[^.,!? ]?" : "(?: [^.,!? ]+){0,2}";
  const before = not === undefined ? not : new RegExp(`${sourceOf(not, language).replace(/\(\?= \)$/, "")}${between}$`);
  const after = notAfter === undefined ? notAfter : new RegExp(`^${sourceOf(notAfter, language)}`);
  return {
    full,
    has: (cue, plain) => patternOf(cue)?.test(plain) ?? false,
    count(cue: Cue, plain: string): [number, number] {
      const pattern = patternOf(cue);
      const counts: [number, number] = [0, 0];
      for (let match = pattern?.exec(plain); match; match = pattern?.exec(plain)) {
        const { index, 0: found } = match;
        const negated =
          before?.test(plain.slice(Math.max(0, index - 40), index)) ||
          after?.test(plain.slice(index + found.length, index + found.length + 12));
        counts[negated ? 1 : 0]++;
      }
      return counts;
    },
  };
}

const made = new Map<string, Cues>();

/** The cues of a primary language subtag, if it has any. Each pattern is compiled on first use. */
export function cuesOf(language: string): Cues | undefined {
  let cues = made.get(language);
  if (cues) return cues;
  const full = language === "zh" ? zh() : FULL.get(language);
  const wording = full ?? otherWording(language === "no" ? "nb" : language === "fil" ? "tl" : language);
  cues = wording && compile(wording, language, full !== undefined);
  if (cues) made.set(language, cues);
  return cues;
}
