import { has, isUnspaced, type Match, type Rule, rule, typed, within } from "../chart/rule.js";
import type { Senses } from "../chart/senses.js";
import { comingDay, type Days, dayFromToday, lookingBack, nearestWeekday, period, weekdayIn } from "./days.js";

const anyWeekday = ({ weekday, faintWeekday }: Senses): number => weekday ?? faintWeekday;

/** 下周三, 上周五 and the English "next Wednesday" name a week. Elsewhere "next" is the first to come. */
function shiftedWeekday(weekday: number, shift: number, { chart, to }: Match): Days | false {
  const { language } = chart.lexicon;
  const together = weekday === 1 && has(chart, to, "together");
  const namesWeek = language === "zh" || (language === "en" && shift > 0);
  return !together && (namesWeek ? weekdayIn(period("week", shift), weekday) : nearestWeekday(weekday, shift));
}

/** Single days by their name, their weekday or their number. */
export const dayRules: Rule[] = [
  rule("days", "offset", ({ offset }) => dayFromToday(offset)),
  rule("days", "the? date", ({ date, the }, { chart }) => (!the || chart.lexicon.language === "en") && date),
  rule("days", "weekday", ({ weekday }) => nearestWeekday(weekday)),
  rule("days", "<on faintWeekday >stop|time|part", ({ faintWeekday }) => nearestWeekday(faintWeekday)),
  rule(
    "days",
    "faintWeekday >clock|time|weekday|dash",
    ({ faintWeekday }, match) => !typed(match).startsWith("s") && !isUnspaced(match) && nearestWeekday(faintWeekday),
  ),
  rule(
    "days",
    "shift weekday|faintWeekday",
    (found, match) =>
      !(found.faintWeekday && isUnspaced(match)) && shiftedWeekday(anyWeekday(found), found.shift, match),
  ),
  rule("days", "nearest weekday", ({ nearest, weekday }) => nearestWeekday(weekday, nearest)),
  rule("days", "weekday|faintWeekday shiftAfter", (found) => nearestWeekday(anyWeekday(found), found.shiftAfter)),
  rule(
    "days",
    "period of|on|comma? weekday",
    ({ period, weekday }) => period.grain === "week" && weekdayIn(period, weekday),
  ),
  rule(
    "days",
    "weekday|faintWeekday of? period",
    (found, match) => found.period.grain === "week" && !isUnspaced(match) && weekdayIn(found.period, anyWeekday(found)),
  ),
  // A weekday or "tomorrow" beside a date adds nothing to it.
  rule(
    "days",
    "weekday|faintWeekday|offset comma? the? date|faintDate",
    ({ date, faintDate, faintWeekday, comma }, match) =>
      !((faintWeekday || comma) && match.chart.tokens[match.from]?.kind === "letter") && (date ?? faintDate),
  ),
  rule("days", "offset of? weekday", ({ offset }, match) => isUnspaced(match) && dayFromToday(offset)),
  rule("days", "date open weekday|faintWeekday close", ({ date }) => date),
  rule("days", "date weekday", ({ date }, match) => isUnspaced(match) && date),
  rule("days", "weekday the ordinal", ({ ordinal }) => within(ordinal, 1, 31) && comingDay(ordinal)),
  rule(
    "days",
    "<on the ordinal >stop",
    ({ ordinal }, match) => within(ordinal, 1, 31) && (ordinal > 3 || /\d/.test(typed(match))) && comingDay(ordinal),
  ),
  rule("days", "<onSure dayOfMonth >stop|time", ({ dayOfMonth }) => comingDay(dayOfMonth)),
  rule(
    "days",
    "<on digits >stop|time",
    ({ digits }, match) => /^(?:le|el) \d+$/i.test(typed(match)) && within(digits, 1, 31) && comingDay(digits),
  ),
  rule("days", "dayOfMonth !for", ({ dayOfMonth }, match) => {
    const next = match.chart.tokens[match.to]?.text ?? "";
    // 3号线 is a line, 一日 one day, and 1日3回 three times a day.
    const isDate =
      isUnspaced(match) &&
      !/[线線楼樓门門房桌位车車厅廳馆館床机窗口柜电航会站台公餐\d]/.test(next) &&
      !/^[一1]日$/.test(typed(match));
    return isDate && comingDay(dayOfMonth);
  }),
  rule("datetime", "<since days", ({ days }, { chart, to }) => !has(chart, to, "to") && [{ days: lookingBack(days) }]),
];
