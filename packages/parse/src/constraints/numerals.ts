import { foldLetters } from "../safety/phrases/fold.js";

const HAN_DIGITS = "零一二三四五六七八九";
const HAN_POWERS: Record<string, number> = { 十: 10, 百: 100, 千: 1000 };
const HAN_NUMBER = "(?<![零一二两三四五六七八九十百千])[零一二两三四五六七八九十百千]{1,7}";

/** Of two digits in a row, as in 两三 ("two or three"), the later counts. 一百五 is 150. */
function readHan(numeral: string): number {
  let [total, digit, power] = [0, 0, 10];
  for (const character of numeral.replaceAll("两", "二")) {
    const next = HAN_POWERS[character];
    if (next) [total, digit, power] = [total + (digit || 1) * next, 0, next];
    else digit = HAN_DIGITS.indexOf(character);
    if (character === "零") power = 10;
  }
  return total + (digit * power) / 10;
}

/** The whole numbers of one language, in digits or in words. */
export interface Numerals {
  /** An expression for one. */
  pattern: string;
  read(numeral: string): number;
}

/** @param words Number words with their values, as "two=2 three=3". */
export function numeralsOf(words: string, han: boolean): Numerals {
  const pairs = foldLetters(words).match(/\S+/g) ?? [];
  const values = new Map(pairs.map((pair) => [pair.split("=")[0], Number(pair.split("=")[1])]));
  const word = `(${[...values.keys()].join("|")})`;
  const spelt = values.size > 0 ? [`${word}( (and |y |e )?${word}){0,3}`] : [];
  const add = (total: number, value: number): number =>
    value >= 100 && total < 10 ? (total || 1) * value : total >= 20 ? total + value : value;
  return {
    pattern: ["[0-9]{1,6}", ...spelt, ...(han ? [HAN_NUMBER] : [])].join("|"),
    read(numeral) {
      if (/^\d/.test(numeral)) return Number(numeral);
      const known = numeral.split(" ").flatMap((each) => values.get(each) ?? []);
      return known.length > 0 ? known.reduce(add, 0) : readHan(numeral);
    },
  };
}
