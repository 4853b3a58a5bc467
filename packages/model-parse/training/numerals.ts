import { type Row, toPieces } from "./data.js";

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
  /(?<![零一二三四五六七八九十百千周週期拜])([二三四五六七八九]?十[一二三四五六七八九]?|[两兩二三四五六七八九]|一(?![点點]))(?=[点點号號月日分秒時]|[个個]?小[时時])/g;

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

const segmenter = new Intl.Segmenter("und", { granularity: "word" });
const LEAST_AGREEMENT = 0.7;

const timesOf = (row: Row): string[] =>
  toPieces(row).flatMap(({ name, text }) => (name === "time" || name === "date" ? text : []));
const wordsOf = (text: string): string[] => Array.from(segmenter.segment(text), ({ segment }) => segment);

/** A language's number words: those that stand in times and dates when the English of the same row has that number. */
function learnNumbers(rows: readonly Row[], inEnglish: readonly Row[]): Map<string, string> {
  const numbersOf = new Map(inEnglish.map((row) => [row.id, english(timesOf(row).join(", ")).match(/\d+\b/g)]));
  const uses = new Map<string, number>();
  const count = (key: string): unknown => uses.set(key, (uses.get(key) ?? 0) + 1);
  for (const row of rows) {
    const numbers = new Set(numbersOf.get(row.id));
    for (const word of new Set(timesOf(row).flatMap(wordsOf))) {
      count(word);
      for (const number of numbers) count(`${number}\t${word}`);
    }
  }
  const numberOf = new Map<string, string>();
  for (const [key, together] of uses) {
    const [number = "", word] = key.split("\t");
    if (word && together >= 4 && together >= LEAST_AGREEMENT * (uses.get(word) as number)) numberOf.set(word, number);
  }
  return numberOf;
}

/** Gives a function that writes numbers under a hundred as people type them. MASSIVE spells them all out. */
export function digitWriting(
  language: string,
  rows: readonly Row[],
  inEnglish: readonly Row[],
): (text: string) => string {
  if (language === "en") return english;
  if (language === "zh" || language === "ja") return chinese;
  const numberOf = learnNumbers(rows, inEnglish);
  const written = (time: string): string =>
    wordsOf(time)
      .map((word) => numberOf.get(word) ?? word)
      .join("");
  const times = new Map([...new Set(rows.flatMap(timesOf))].map((time) => [time, written(time)]));
  return (text) => times.get(text) ?? text;
}
