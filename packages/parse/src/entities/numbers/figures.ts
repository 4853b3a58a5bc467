import type { AddEdge } from "../chart/build-chart.js";
import { type Chart, glued, has } from "../chart/rule.js";
import { readNumericDate } from "../dates/numeric-date.js";
import type { Lexicon } from "../words/lexicon.js";
import type { Token } from "../words/tokens.js";

/** A double holds no more digits than this. */
const MOST_DIGITS = 15;
const LONGEST_FIGURE = 40;
const GROUPED = /^[1-9]\d{0,2}(?:([.,'\s])\d{3}(?:\1\d{3})*|(?:,\d\d)+,\d{3})$/;

/** Removes the noise of binary arithmetic: 1.1 × 1000 is 1100. */
export function tidy(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(MOST_DIGITS));
}

/** The value of digits with marks. The language decides only where the form cannot: "1,500" and "1.500". */
export function readDigits(figure: string, { decimalComma }: Pick<Lexicon, "decimalComma">): number | undefined {
  const digits = figure.replace(/\D/g, "");
  if (digits.length > MOST_DIGITS) return undefined;
  if (/^\.?\d+$/.test(figure)) return Number(figure);
  const [, whole = "", mark, decimals] = /^(.+)([.,])(\d+)$/.exec(figure) ?? [];
  const plain = /^\d+$/.test(whole);
  if (GROUPED.test(figure) && !(plain && mark === (decimalComma ? "," : "."))) return Number(digits);
  if (!mark || whole.includes(mark) || !(plain || GROUPED.test(whole))) return undefined;
  return Number(`${whole.replace(/\D/g, "")}.${decimals}`);
}

/** "B12" and "COVID-19" are names. The digits of "15h30", "USD20" and "9am-5pm" are not. */
function isPartOfName(chart: Chart, at: number): boolean {
  const { tokens } = chart;
  if (!glued(chart, at)) return false;
  const word = tokens[at - 1]?.text === "-" && glued(chart, at - 1) ? at - 2 : at - 1;
  if (tokens[word]?.kind !== "word" || !/^[a-z]/.test(tokens[word]?.text ?? "")) return false;
  return (
    !has(chart, word, "sign", "unit", "faintUnit", "meridiem", "month", "namedHour", "oclock") &&
    !/^(?:st|nd|rd|th)$/.test(tokens[word]?.text ?? "")
  );
}

/** Gives a token of digits every sense that its form allows. */
export function readFigure(chart: Chart, at: number, add: AddEdge): void {
  const { text } = chart.tokens[at] as Token;
  if (text.length > LONGEST_FIGURE || isPartOfName(chart, at)) return;
  const value = readDigits(text, chart.lexicon);
  if (value !== undefined) add("digits", value);
  const next = chart.tokens[at + 1]?.text ?? "";
  if (/^\d+$/.test(text)) {
    if (glued(chart, at + 1) && /^(?:st|nd|rd|th|er|ere|eme|e|º|ª)$/.test(next)) add("ordinal", value, 2);
    return;
  }
  const [, hour = "", mark, minute, second = "0"] = /^([01]?\d|2[0-4])([:.])([0-5]\d)(?::([0-5]\d))?$/.exec(text) ?? [];
  if (mark) {
    const clock = { hour: Number(hour), minute: Number(minute), second: Number(second), padded: /^0\d/.test(hour) };
    add(mark === ":" ? "clock" : "bare", clock);
  }
  const [, above, below] = /^([1-7])\/([2348])$/.exec(text) ?? [];
  if (Number(above) < Number(below)) add("digits", tidy(Number(above) / Number(below)));
  readNumericDate(text, next === "." && glued(chart, at + 1), chart.lexicon, add);
}
