import { has, isUnspaced, type Rule, rule, typed } from "../chart/rule.js";
import type { Senses } from "../chart/senses.js";
import { type Days, dayOf, monthIn, namedMonth, period, weekendOf, wholeYear } from "./days.js";

/** "The last week" counts back from today, and "the next years" is vague: neither is a period of the calendar. */
const NO_PERIOD =
  /^(?:the (?:last|past|next)|过去|過去|最近|近|未来)|(?:(?:week|month|year)s|[ao]s|ses|[né]es|ans|jahren?|wochen|monaten?)$|(?:ers|ains) mois$/i;

function shiftedPeriod(unit: Senses["unit"], shift: number): Days | false {
  return (unit === "week" || unit === "month" || unit === "year") && period(unit, shift);
}

/** Weeks, weekends, months and years. */
export const periodRules: Rule[] = [
  rule("period", "weekOffset", ({ weekOffset }) => period("week", weekOffset)),
  rule("period", "monthOffset", ({ monthOffset }) => period("month", monthOffset)),
  rule("period", "yearOffset", ({ yearOffset }) => period("year", yearOffset)),
  rule(
    "period",
    "the? shift|nearest unit",
    ({ shift, nearest, unit }, match) => !NO_PERIOD.test(typed(match)) && shiftedPeriod(unit, shift ?? nearest),
  ),
  rule("period", "the? unit shiftAfter", ({ unit, shiftAfter }) => shiftedPeriod(unit, shiftAfter)),
  rule(
    "period",
    "month|faintMonth comma|of? year",
    ({ month, faintMonth, year }, match) => !isUnspaced(match) && namedMonth(month ?? faintMonth, year),
  ),
  rule("period", "year", ({ year }, match) => isUnspaced(match) && wholeYear(year)),
  rule("period", "month", ({ month }, match) => isUnspaced(match) && namedMonth(month)),
  rule(
    "period",
    "period of? month",
    ({ period, month }, match) => period.grain === "year" && isUnspaced(match) && monthIn(period, month),
  ),
  rule(
    "period",
    "shift month !article|the",
    ({ shift, month }, match): Days | false =>
      !isUnspaced(match) && {
        grain: "month",
        on: (today) => namedMonth(month).on(today, today.add({ months: shift < 0 ? -12 : shift })),
      },
  ),
  rule("days", "period", ({ period }) => period),
  rule("days", "<during month|faintMonth !dayOfMonth", ({ month, faintMonth }) => namedMonth(month ?? faintMonth)),
  rule("days", "<during year", ({ year }, match) => {
    const isQuantity =
      /^(?:for|para|pour) /i.test(typed(match)) || (year % 50 === 0 && !has(match.chart, match.to, "stop"));
    return !isQuantity && wholeYear(year);
  }),
  rule("days", "rim the? period|unit|month", ({ rim, period: named, unit, month }) => {
    const days = named ?? (month ? namedMonth(month) : shiftedPeriod(unit, 0));
    return days && dayOf(days, (stretch) => stretch[rim > 0 ? 0 : 1]);
  }),
  rule("days", "period|monthMark|yearMark of? rimAfter", ({ period: named, monthMark, rimAfter }) => {
    const days = named ?? period(monthMark ? "month" : "year", 0);
    return days.grain === "week"
      ? rimAfter < 0 && weekendOf(days)
      : dayOf(days, (stretch) => stretch[rimAfter > 0 ? 0 : 1]);
  }),
  rule("days", "shift|nearest? weekend", ({ shift, nearest = 0 }) =>
    weekendOf(period("week", shift ?? Math.min(nearest, 0))),
  ),
  rule("days", "weekend shiftAfter", ({ shiftAfter }) => weekendOf(period("week", Math.min(shiftAfter, 0)))),
  rule("days", "period of? weekend", ({ period }) => period.grain === "week" && weekendOf(period)),
];
