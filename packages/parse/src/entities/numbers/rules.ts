import { glued, has, type Match, type Rule, rule, typed } from "../chart/rule.js";
import { tidy } from "./figures.js";

/** The place of a round number's last digit that is not zero: 1000 for 23,000. */
function lastPlace(value: number): number {
  let place = 1;
  while (value > 0 && value % (place * 10) === 0) place *= 10;
  return place;
}

function nextScale({ chart, to }: Match): number {
  return Number(chart.edges[to]?.find(({ sense }) => sense === "scale")?.value ?? Infinity);
}

/** Letters straight after digits make a name ("2fa", "1080p"), unless they are a unit. */
function endsCleanly({ chart, to }: Match): boolean {
  const isName = glued(chart, to) && /^[a-zº]/.test(chart.tokens[to]?.text ?? "");
  return !isName || has(chart, to, "measure");
}

function isPhone(match: Match): boolean {
  const figures = match.chart.tokens.slice(match.from, match.to).filter(({ kind }) => kind === "figure");
  const { length } = figures.map(({ text }) => text.replace(/\D/g, "")).join("");
  return length >= 7 && length <= 15;
}

/** Numbers in words and with scales, and which of them are slots when they stand alone. */
export const numberRules: Rule[] = [
  rule("count", "digits", ({ digits }) => digits),
  rule("count", "han", ({ han }) => han),
  rule("count", "numeral", ({ numeral }) => numeral),
  rule(
    "numeral",
    "scale",
    ({ scale }, { chart }) => chart.lexicon.language !== "en" && scale >= 100 && scale <= 1000 && scale,
  ),
  rule("numeral", "article scale", ({ scale }) => scale),
  rule("numeral", "fraction article? scale", ({ fraction, scale }) => fraction * scale),
  rule("numeral", "numeral|digits|quantity scale", ({ numeral, digits, quantity, scale }) => {
    const count = numeral ?? digits ?? quantity;
    return count > 0 && count < scale && tidy(count * scale);
  }),
  rule(
    "numeral",
    "digits suffix",
    ({ digits, suffix }, match) =>
      glued(match.chart, match.to - 1) && !/^[48]K$/.test(typed(match)) && tidy(digits * suffix),
  ),
  rule("numeral", "numeral and? numeral", ({ numeral }, match) => {
    const room = lastPlace(numeral);
    const rest = match.second.numeral;
    return room >= 100 && rest > 0 && rest < room && nextScale(match) > room && numeral + rest;
  }),
  rule("numeral", "numeral and fraction", ({ numeral, fraction }, { chart, to }) => {
    const scale = chart.edges
      .slice(Math.max(0, to - 3), to)
      .flat()
      .find(({ sense }) => sense === "scale");
    return fraction === 0.5 && (scale ? numeral + Number(scale.value) / 2 : Number.isInteger(numeral) && numeral + 0.5);
  }),
  rule(
    "decimals",
    "point numeral numeral?",
    ({ numeral }, { second }) =>
      Number.isInteger(numeral) &&
      Number.isInteger(second.numeral ?? 0) &&
      Number(`0.${numeral}${second.numeral ?? ""}`),
  ),
  rule("count", "numeral decimals scale?", ({ numeral, decimals, scale = 1 }) => tidy((numeral + decimals) * scale)),
  rule("amount", "count", ({ count }) => count),
  rule(
    "amount",
    "minus count",
    ({ count }, { chart, from }) => !has(chart, from - 1, "digits", "numeral", "han") && -count,
  ),
  rule("amount", "dash count", ({ count }, { chart, from }) => {
    const before = chart.tokens[from - 1];
    const isSign = before?.kind !== "figure" && (!glued(chart, from) || before?.kind !== "word");
    return (
      chart.tokens[from]?.text === "-" &&
      glued(chart, from + 1) &&
      chart.tokens[from + 1]?.kind === "figure" &&
      isSign &&
      -count
    );
  }),

  rule("number", "amount", ({ amount }, match) => {
    const { tokens, lexicon } = match.chart;
    const first = tokens[match.from];
    if (first?.kind === "figure") return !/^0\d/.test(first.text) && endsCleanly(match) && amount;
    if (match.to - match.from > 1) return endsCleanly(match) && amount;
    // "One" is mostly a pronoun or an article. Where we list no idioms, other small numbers are homonyms too often.
    if (has(match.chart, match.from, "homonym") && has(match.chart, match.to, "stop")) return false;
    return first?.kind === "word" && (lexicon.listed ? amount !== 1 : amount > 10) && amount;
  }),
  rule("number", "han >measure", ({ han }) => han !== 1 && han),
  rule("number", "<counts han >stop|counts", ({ han }) => han),
  rule("number", "han >counts", ({ han }, { chart, to }) => /[加减乘除]/.test(chart.tokens[to]?.text ?? "") && han),
  rule("number", "<counts numeral !stop|of|unit", ({ numeral }) => numeral === 1 && numeral),

  rule("nothing", "count minuteMark of count", (_, { chart }) => chart.lexicon.language === "ja"),
  rule("nothing", "nth count hourSign|unit|dayMark?", () => true),
  rule("nothing", "vague han|numeral", () => true),
  rule("nothing", "han vague", (_, match) => typed(match).length > 1 && /[几幾]$/.test(typed(match))),
  rule("nothing", "product is? digits !unit|currency|meridiem|monthMark|hourSign|measure", () => true),
  rule(
    "nothing",
    "label is? is? digits !unit|currency|meridiem|yearMark",
    ({ digits, is }, match) =>
      /\d{3}$/.test(typed(match)) && !/\d[.,\s]\d/.test(typed(match)) && (is || digits % 50 !== 0),
  ),
  rule("phone", "<dial <is? <is? digits dash? digits? digits? digits? !currency|unit|measure", (_, match) =>
    isPhone(match),
  ),
];
