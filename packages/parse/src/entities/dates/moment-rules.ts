import type { Length } from "../amounts/length.js";
import { has, type Rule, rule, typed } from "../chart/rule.js";
import type { Senses } from "../chart/senses.js";
import { type Clock, inPart, type Part } from "./clock.js";
import { dayFromToday, moved, nearestWeekday } from "./days.js";
import type { Moment, When } from "./resolve.js";

const hasTime = ({ hour, minute, second }: Length): boolean => (hour ?? minute ?? second) !== undefined;
const anyLength = ({ length, faintLength }: Senses): Length => length ?? faintLength;

/** "In 3 days" is a day, and "in 3 hours" a time. */
function fromNow(length: Length, sign: number): Moment {
  return hasTime(length) ? { away: { length, sign } } : { days: moved(dayFromToday(0), length, sign) };
}

/** The patterns of a length from now, with the way that each counts. */
const RELATIVE = [
  ["in length|faintLength later|ago?", 1],
  ["length|faintLength later", 1],
  ["agoBefore length|faintLength", -1],
  ["length|faintLength ago", -1],
] as const;

const relativeRules = RELATIVE.flatMap(([pattern, sign]) => [
  rule("days", pattern, (found, match) => !/ a day$/i.test(typed(match)) && fromNow(anyLength(found), sign).days),
  rule("moment", pattern, (found, match) => {
    const isVague = found.faintLength?.second === 1 || (found.faintLength && /分/.test(typed(match)));
    return !isVague && hasTime(anyLength(found)) && fromNow(anyLength(found), sign);
  }),
]);

/** "The last 7 days" ends today, and "the next 2 hours" starts now. */
function stretching(length: Length, shift: number): When | false {
  const now = fromNow(hasTime(length) ? { second: 0 } : { day: 0 }, 1);
  return shift !== 0 && (shift > 0 ? [now, fromNow(length, 1)] : [fromNow(length, -1), now]);
}

/** A clock in the part of the day that was named with its day: "tonight at 8". */
export function during({ days, part }: Moment, clock: Clock): Moment {
  return { days, clock: (part && !clock.padded && inPart(clock, part)) || clock };
}

/** Days, parts of days and clocks, put together. */
export const momentRules: Rule[] = [
  ...relativeRules,
  rule(
    "moment",
    "length|faintLength after|before days",
    (found) =>
      !hasTime(anyLength(found)) &&
      found.days.grain === "day" && { days: moved(found.days, anyLength(found), found.after ? 1 : -1) },
  ),
  // "heute in einer Woche"
  rule(
    "days",
    "offset in length|faintLength",
    (found, { chart }) =>
      chart.lexicon.language === "de" &&
      !hasTime(anyLength(found)) &&
      moved(dayFromToday(found.offset), anyLength(found), 1),
  ),
  rule("moment", "offset in length", ({ offset, length }) => offset === 0 && hasTime(length) && fromNow(length, 1)),
  rule(
    "datetime",
    "the? shift length",
    ({ shift, length }, match) => !/^(?:[上下]|pasad)/i.test(typed(match)) && stretching(length, shift),
  ),
  rule(
    "datetime",
    "the shift unit",
    ({ shift, unit }, match) =>
      /^the (?:last|past|next) (?:week|month|year|hour)$/i.test(typed(match)) &&
      !has(match.chart, match.to, "of") &&
      stretching({ [unit]: 1 }, shift),
  ),
  rule(
    "datetime",
    "the count shift unit",
    ({ count, shift, unit }) => Number.isInteger(count) && stretching({ [unit]: count }, shift),
  ),

  rule("dayPart", "partToday", ({ partToday }) => ({ days: dayFromToday(0), part: partToday })),
  rule("dayPart", "partYesterday", ({ partYesterday }) => ({ days: dayFromToday(-1), part: partYesterday })),
  rule("dayPart", "partTomorrow", ({ partTomorrow }) => ({ days: dayFromToday(1), part: partTomorrow })),
  rule("dayPart", "shift? weekdayPart", ({ shift, weekdayPart }) => {
    const [weekday, part] = weekdayPart.split(" ");
    return { days: nearestWeekday(Number(weekday), shift), part: part as Part };
  }),
  rule("dayPart", "shift part", ({ shift, part }) => shift === 0 && { days: dayFromToday(0), part }),
  rule(
    "dayPart",
    "days link|of? part",
    ({ days, part, of }, { chart, to }) =>
      days.grain === "day" && (!of || chart.tokens[to - 1]?.kind === "letter" || part !== "morning") && { days, part },
  ),

  rule(
    "moment",
    "days comma|of|dash? time",
    ({ days, time, of }, { chart, from }) =>
      days.grain === "day" &&
      (!of || chart.tokens[from]?.kind === "letter" || chart.lexicon.monthFirst) && { days, clock: time },
  ),
  rule("moment", "days marked", ({ days, marked }) => days.grain === "day" && { days, clock: marked }),
  rule("moment", "dayPart comma|of? time|marked", ({ dayPart, time, marked }) => during(dayPart, time ?? marked)),
  rule("moment", "dayPart at bare", ({ dayPart, bare }) => during(dayPart, bare)),
  rule(
    "moment",
    "time comma? on|of? days",
    ({ time, days }, { chart, to }) =>
      days.grain === "day" &&
      chart.tokens[to - 1]?.kind !== "letter" &&
      !chart.senses.has("moves") && { days, clock: time },
  ),
  rule(
    "moment",
    "time on|of? dayPart",
    ({ time, dayPart }, { chart, to }) => chart.tokens[to - 1]?.kind !== "letter" && during(dayPart, time),
  ),
  rule(
    "moment",
    "bare dayPart",
    ({ bare, dayPart }, match) =>
      /night|morning|afternoon|evening/i.test(typed(match)) && !/^one /i.test(typed(match)) && during(dayPart, bare),
  ),
  rule(
    "moment",
    "zone moment",
    ({ zone, moment }, { chart, from }) =>
      chart.tokens[from]?.kind === "letter" &&
      moment.clock &&
      moment.clock.zone === undefined && { ...moment, clock: { ...moment.clock, zone } },
  ),
  rule("moment", "dayPart", ({ dayPart }) => dayPart),
  rule("moment", "days", ({ days }) => ({ days })),
  rule("moment", "time", ({ time }) => ({ clock: time })),
  rule("datetime", "moment", ({ moment }) => [moment]),
];
