import { isUnspaced, type Match, type Rule, rule, typed, within } from "../chart/rule.js";
import { dayIn, namedDate, namedMonth, nthWeekday } from "./days.js";

const isCapitalised = (match: Match): boolean => /^\p{Lu}\p{Ll}/u.test(typed(match));

/** Days of the month, months and years, and the dates that they make. */
export const dateRules: Rule[] = [
  rule("dayOfMonth", "ordinal", ({ ordinal }, match) => !isUnspaced(match) && within(ordinal, 1, 31) && ordinal),
  rule("dayOfMonth", "count dayMark", ({ count }) => within(count, 1, 31) && count),
  rule(
    "dayOfMonth",
    "count !meridiem|oclock|hourMark|hourSign|unit|currency|measure",
    ({ count }, match) => within(count, 1, 31) && !isUnspaced(match) && count,
  ),
  rule(
    "dayOfMonth",
    "digits dot",
    ({ digits }, { chart }) => chart.lexicon.decimalComma && within(digits, 1, 31) && digits,
  ),
  rule("year", "count yearMark", ({ count }) => within(count, 1000, 2999) && count),
  rule("year", "era count yearMark", ({ era, count }) => within(count, 1, 99) && era + count),
  rule(
    "year",
    "count !unit|currency|measure|meridiem",
    ({ count }, match) => within(count, 1500, 2100) && !/\d\D\d/.test(typed(match)) && !isUnspaced(match) && count,
  ),
  rule(
    "year",
    "numeral numeral",
    ({ numeral }, { second }) =>
      within(numeral, 19, 20) && within(second.numeral, 10, 99) && numeral * 100 + second.numeral,
  ),
  rule("month", "count monthMark", ({ count }) => within(count, 1, 12) && count),
  rule("month", "faintMonth", ({ faintMonth }, match) => isCapitalised(match) && faintMonth),
  rule("month", "faintMonth >ordinal|year|the", ({ faintMonth }) => faintMonth),

  rule(
    "date",
    "dayOfMonth of? month",
    ({ dayOfMonth, month }, match) => !isUnspaced(match) && namedDate(month, dayOfMonth),
  ),
  rule("date", "dayOfMonth of faintMonth", ({ dayOfMonth, faintMonth }) => namedDate(faintMonth, dayOfMonth)),
  rule("date", "dayOfMonth faintMonth >stop|dash", ({ dayOfMonth, faintMonth }) => namedDate(faintMonth, dayOfMonth)),
  rule(
    "date",
    "dayOfMonth of? month|faintMonth comma|of|dot? year",
    ({ dayOfMonth, month, faintMonth, year }, match) =>
      !isUnspaced(match) && namedDate(month ?? faintMonth, dayOfMonth, year),
  ),
  rule(
    "date",
    "month dot|the|of? dayOfMonth",
    ({ month, dayOfMonth, of }, match) =>
      (isUnspaced(match) || (!of && !match.chart.lexicon.decimalComma)) && namedDate(month, dayOfMonth),
  ),
  rule("date", "faintMonth dayOfMonth >stop|dash", ({ faintMonth, dayOfMonth }) => namedDate(faintMonth, dayOfMonth)),
  rule(
    "date",
    "month|faintMonth dot|the? dayOfMonth comma? year",
    ({ month, faintMonth, dayOfMonth, year }, match) =>
      !isUnspaced(match) && namedDate(month ?? faintMonth, dayOfMonth, year),
  ),
  rule("date", "<on|onSure faintDate !measure|unit|of", ({ faintDate }) => faintDate),
  rule("date", "faintDate >time|open|to|until", ({ faintDate }) => faintDate),
  // "the 5th of next month", 下个月5号, 2026年5月3日
  rule(
    "date",
    "dayOfMonth of period",
    ({ dayOfMonth, period }) => period.grain === "month" && dayIn(period, dayOfMonth),
  ),
  rule(
    "date",
    "ordinal period",
    ({ ordinal, period }, match) => period.grain === "month" && !isUnspaced(match) && dayIn(period, ordinal),
  ),
  // "the first Friday of next month", 来月の第一金曜日
  rule("date", "ordinal|shift weekday of|in? period|month", ({ ordinal, shift, weekday, period, month }, match) => {
    const days = period ?? namedMonth(month);
    return (
      days.grain === "month" &&
      !isUnspaced(match) &&
      (ordinal <= 5 || shift === -1) &&
      nthWeekday(days, weekday, ordinal ?? shift)
    );
  }),
  rule(
    "date",
    "period of? ordinal weekday",
    ({ period, ordinal, weekday }) => period.grain === "month" && nthWeekday(period, weekday, ordinal),
  ),
  rule(
    "date",
    "period of? dayOfMonth",
    ({ period, dayOfMonth }, match) => period.grain === "month" && isUnspaced(match) && dayIn(period, dayOfMonth),
  ),
  rule(
    "date",
    "date of? period",
    ({ date, period }, match) =>
      period.grain === "year" &&
      !isUnspaced(match) &&
      !/\d{4}.*\d{4}/.test(typed(match)) && {
        grain: "day",
        on: (today) => date.on(today, period.on(today)?.[0]),
      },
  ),
];
