import type { Language } from "./data.js";

const SMALL =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const ORDINALS =
  "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth fifteenth".split(
    " ",
  );
const ENGLISH = new RegExp(
  `\\b(?:(${TENS.join("|")})(?: (${SMALL.slice(1, 10).join("|")}))?|(?<!(?:this|that|next|the) )(${SMALL.join("|")}))\\b`,
  "g",
);
const ORDINAL = new RegExp(`\\b(?:(2|3)0 )?(${ORDINALS.join("|")})\\b`, "g");
const DIGITS = "零一二三四五六七八九";
const CHINESE =
  /(?<![零一二三四五六七八九十百千周週期拜])([二三四五六七八九]?十[一二三四五六七八九]?|[两兩二三四五六七八九]|一(?![点點]))(?=[点點号號月日分秒]|[个個]?小[时時])/g;

function english(text: string): string {
  return text
    .replace(ENGLISH, (_, tens, unit = "zero", small) =>
      String(small ? SMALL.indexOf(small) : 20 + 10 * TENS.indexOf(tens) + SMALL.indexOf(unit)),
    )
    .replace(ORDINAL, (whole, tens = "", word) => {
      const day = ORDINALS.indexOf(word) + 1;
      return tens || day > 3 ? `${tens}${day}${word.slice(-2)}` : whole;
    })
    .replace(/\b(1?\d) ([1-5][05])\b/g, "$1:$2")
    .replace(/\b([ap])\. m\./g, "$1m");
}

function chinese(text: string): string {
  return text.replace(CHINESE, (numeral) => {
    const [tens = "", unit] = numeral.replace(/[两兩]/, "二").split("十");
    const value = unit === undefined ? DIGITS.indexOf(tens) : 10 * DIGITS.indexOf(tens || "一") + DIGITS.indexOf(unit);
    return String(value);
  });
}

/** Writes numbers under a hundred as people type them. MASSIVE spells them all out. */
export const withDigits: Record<Language, (text: string) => string> = { en: english, zh: chinese };
