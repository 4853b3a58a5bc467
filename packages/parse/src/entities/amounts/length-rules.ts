import { glued, has, isUnspaced, type Match, type Rule, rule, typed, within } from "../chart/rule.js";
import { joined, type Length, lengthOf, type Unit, unitsOf } from "./length.js";

/** 2026年 is a year, and "one day" is mostly some day. */
function counted(count: number, unit: Unit, match: Match): Length | false {
  const isYear = unit === "year" && count >= 1000 && typed(match).length === 5;
  const isVague =
    count === 1 && (unit === "day" || unit === "second") && match.chart.tokens[match.from]?.kind === "word";
  return !isYear && !isVague && count < 1e9 && lengthOf(count, unit);
}

/** "Twice a day" and "$5 a month" give a rate. */
function isRate({ chart, from }: Match): boolean {
  return has(chart, from - 1, "often", "digits", "numeral", "currency", "faintCurrency", "unit", "measure", "suffix");
}

/** "Tengo 30 años". */
function isAge({ year }: Length, { chart, from }: Match): boolean {
  return year !== undefined && has(chart, from - 1, "aged");
}

function andFraction(length: Length, fraction: number): Length | false {
  const [unit, other] = unitsOf(length);
  return !!unit && !other && lengthOf((length[unit] ?? 0) + fraction, unit);
}

export const lengthRules: Rule[] = [
  rule("length", "count unit", ({ count, unit }, match) => counted(count, unit, match)),
  rule("length", "quantity unit", ({ quantity, unit }) => lengthOf(quantity, unit)),
  rule("length", "minutesLong", ({ minutesLong }) =>
    minutesLong < 60
      ? { minute: minutesLong }
      : minutesLong < 10080
        ? { hour: minutesLong / 60 }
        : { week: minutesLong / 10080 },
  ),
  rule("faintLength", "article|numeral unit", ({ numeral = 1, unit }) => numeral === 1 && { [unit]: 1 }),
  // "half an hour", "un cuarto de hora", 半个月
  rule("length", "fraction of? article? unit", ({ fraction, unit }) => unit !== "second" && lengthOf(fraction, unit)),
  // "two and a half hours", 两个半小时
  rule(
    "length",
    "count and|piece fraction unit|faintUnit",
    ({ count, fraction, unit, faintUnit, piece }) =>
      (unit || piece) && Number.isInteger(count) && lengthOf(count + fraction, unit ?? faintUnit),
  ),
  // "an hour and a half", "hora y media", 一時間半
  rule(
    "length",
    "length|faintLength and? fraction !unit",
    ({ length, faintLength, and, fraction }, { chart }) =>
      (and || !chart.lexicon.spacedGroups) && andFraction(length ?? faintLength, fraction),
  ),
  rule("length", "unit and fraction", ({ unit, fraction }) => lengthOf(1 + fraction, unit)),
  rule("length", "length|faintLength and? length", ({ length, faintLength }, { second }) =>
    faintLength ? joined(faintLength, length) : joined(length, second.length),
  ),
  // "1h30m", 一小时十分, 三分二十秒
  rule("length", "length count faintUnit", ({ length, count, faintUnit }) =>
    joined(length, lengthOf(count, faintUnit)),
  ),
  rule(
    "length",
    "count faintUnit length",
    ({ count, faintUnit, length }, { chart }) =>
      faintUnit !== "month" &&
      (faintUnit === "minute" || !chart.lexicon.monthFirst || chart.lexicon.language === "en") &&
      joined(lengthOf(count, faintUnit), length),
  ),
  rule(
    "length",
    "count faintUnit fraction",
    ({ count, faintUnit, fraction }) => faintUnit === "minute" && lengthOf(count + fraction, faintUnit),
  ),
  // "2h30"
  rule(
    "length",
    "length digits !unit|faintUnit",
    ({ length, digits }, { chart, to }) =>
      unitsOf(length).join() === "hour" &&
      chart.tokens[to - 2]?.text === "h" &&
      within(digits, 1, 59) && { ...length, minute: digits },
  ),
  // "30s" and 3日 are durations only where one is called for.
  rule(
    "faintLength",
    "count faintUnit",
    ({ count, faintUnit }, { chart, to }) =>
      glued(chart, to - 1) && faintUnit !== "month" && count < 1000 && lengthOf(count, faintUnit),
  ),

  rule("duration", "length !age", ({ length }, match) => !isAge(length, match) && length),
  rule(
    "duration",
    "<for length|faintLength !age",
    ({ length, faintLength }, match) =>
      length ?? (!faintLength.second && !/\d[md]$/.test(typed(match)) && !/\d分$/.test(typed(match)) && faintLength),
  ),
  rule(
    "duration",
    "faintLength >for",
    ({ faintLength }, match) => match.chart.lexicon.language !== "zh" && isUnspaced(match) && faintLength,
  ),
  rule("duration", "faintLength !age", ({ faintLength }, match) => {
    const [unit] = unitsOf(faintLength);
    const isSure = unit !== "day" && unit !== "second" && (unit !== "minute" || match.chart.senses.has("wakes"));
    return isSure && match.chart.tokens[match.from]?.kind === "word" && !isRate(match) && faintLength;
  }),
];
