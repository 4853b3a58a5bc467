import { SCALED, scaledValue } from "./scaled-numbers.js";

/** Stands for a piece of text that a translator must carry over untouched. */
export const MARK = /<(\d+)>/g;
export const NUMBER = /\d+(?:[.,]\d+)*/g;

/** A text as a translator should see it, and the way back from the translator's output. */
export interface Disguised {
  text: string;
  restore(output: string): string;
}

/** Puts five-digit numbers in place of the marks. Translators that know no marks take these for words, and copy them. */
export function marksAsNumbers(text: string): Disguised {
  const marks = new Map<string, string>();
  let next = 70_413;
  const shown = text.replace(/(?<=[\d>])(?=<\d+>)|(?<=<\d+>)(?=\d)/g, " ").replace(MARK, (mark) => {
    do next += 111;
    while (text.includes(String(next)));
    marks.set(String(next), mark);
    return String(next);
  });
  const restore = (output: string): string =>
    output.replace(/(?<!\d)\d\d[ ,.]?\d{3}(?!\d)/g, (number) => marks.get(number.replace(/\D/, "")) ?? number);
  return { text: shown, restore };
}

/** Numbers that a right translation spells otherwise: 3月 is March, 8折 is 20% off, 9:00 is 9点. */
const RESPELLED = /\d+(?= ?[月折])|(?<=\d):[03]0\b|\b\d{1,2}[-/]\d{1,2}[-/]\d{2,4}\b/g;

const digitsOf = (number: string): string => number.replace(/\D/g, "").replace(/^0+(?=.)/, "");

function without(wanted: string[], found: string[], key: (item: string) => string): string[] {
  const left = new Map<string, number>();
  for (const item of found) left.set(key(item), (left.get(key(item)) ?? 0) + 1);
  return wanted.filter((item) => {
    const count = left.get(key(item)) ?? 0;
    left.set(key(item), count - 1);
    return count <= 0;
  });
}

/** The marks and numbers of `source` that `output` lacks, and the marks that it invents or repeats. */
export function lostFrom(source: string, output: string): string[] {
  const [given, returned] = [source.match(MARK) ?? [], output.match(MARK) ?? []];
  const numbers = (text: string): string[] => text.replace(MARK, " ").match(NUMBER) ?? [];
  // "3 million" may come back as 300万, as 3,000,000, or with its own digit and a word.
  const values = new Set([
    ...numbers(output).map(digitsOf),
    ...(output.match(SCALED) ?? []).map((found) => String(scaledValue(found))),
  ]);
  const isKept = (scaled: string): boolean =>
    [String(scaledValue(scaled)), ...numbers(scaled).map(digitsOf)].some((form) => values.has(form));
  return [
    ...(source.match(SCALED) ?? []).filter((scaled) => /\d/.test(scaled) && !isKept(scaled)),
    ...without(given, returned, String),
    ...without(returned, given, String),
    ...without(
      numbers(source.replace(MARK, " ").replace(SCALED, " ").replace(RESPELLED, " ")),
      numbers(output),
      digitsOf,
    ),
  ];
}
