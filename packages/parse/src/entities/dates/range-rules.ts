import { isUnspaced, type Match, type Rule, rule, typed, within } from "../chart/rule.js";
import type { Senses } from "../chart/senses.js";
import { type Clock, hourOf, isAmbiguous } from "./clock.js";
import { comingDay, type Days, dayIn, dayOf, namedMonth, nearestWeekday } from "./days.js";
import { during } from "./moment-rules.js";
import type { Moment, When } from "./resolve.js";

/** "Move it from Monday to Friday" names two days, and the "à" of "demain à 9h" is no "to". */
function isRange({ dash, from }: Senses, { chart }: Match): boolean {
  return dash || (!chart.senses.has("moves") && (from || !/^(?:es|fr|pt)$/.test(chart.lexicon.language)));
}

/** The ways to say a range from `start` to `end`. */
function range<Made extends "hours" | "datetime">(
  sense: Made,
  start: string,
  end: string,
  build: (found: Senses, match: Match) => Senses[Made] | undefined | false,
): Rule[] {
  return [
    rule(sense, `from? ${start} to|dash ${end} until?`, (found, match) => isRange(found, match) && build(found, match)),
    rule(sense, `between ${start} and the? ${end}`, build),
  ];
}

/** In "2 to 4pm" the start is in the afternoon too, but not in "11 to 1pm". */
function sharing(start: Clock, end: Clock): [Clock, Clock] {
  const zone = start.zone ?? end.zone;
  const same = { ...start, part: end.part ?? (end.hour > 12 && start.hour < 7 ? "pm" : "am") } as const;
  const known = !isAmbiguous(start) || isAmbiguous(end);
  const other = { ...start, part: hourOf(end) % 24 < 12 ? "pm" : "am" } as const;
  const first = known ? start : hourOf(same) <= hourOf(end) ? same : other;
  return [
    { ...first, zone },
    { ...end, zone },
  ];
}

const CLOCKS = ["clock", "marked", "bare"] as const;

const hourRules = CLOCKS.flatMap((first) =>
  CLOCKS.flatMap((last) =>
    range("hours", first, `${last} !unit|measure|currency|month|of`, (found, match) => {
      const [start, end] = [found[first], first === last ? match.second[last] : found[last]];
      // Two bare numbers are hours only with a cue: "de las 3 a las 5".
      const isSure = first === "clock" || last === "clock" || last === "marked" || /\b[lL]as /.test(typed(match));
      return isSure && (found.from || found.between || last === "clock" || first === "clock") && sharing(start, end);
    }),
  ),
);

const onDay = (day: Moment, [start, end]: [Clock, Clock]): When => [during(day, start), { clock: end }];

/** The start of "28 May to 2 June 2027" is in the end's year. */
function before(start: Days, end: Days): Days {
  return {
    grain: start.grain,
    on(today) {
      const last = end.on(today)?.[1];
      return last && start.on(today, last.subtract({ years: 1 }).add({ days: 1 }));
    },
  };
}

export const rangeRules: Rule[] = [
  ...hourRules,
  // 下午三到四点
  rule(
    "hours",
    "part? count to|dash clock",
    ({ part, count, clock }, match) =>
      isUnspaced(match) && within(count, 0, clock.hour - 1) && sharing({ hour: count, minute: 0, part }, clock),
  ),
  rule("datetime", "hours", ({ hours }) => onDay({}, hours)),
  rule("datetime", "days|dayPart comma|of? hours", ({ days, dayPart, hours }) => onDay(dayPart ?? { days }, hours)),
  rule("datetime", "hours comma|on|of? days|dayPart", ({ days, dayPart, hours }) => onDay(dayPart ?? { days }, hours)),
  ...["from bare to|dash bare >stop", "between bare and bare >stop"].map((hours) =>
    rule("datetime", `days|dayPart ${hours}`, ({ days, dayPart, bare }, { second }) =>
      onDay(dayPart ?? { days }, [bare, second.bare]),
    ),
  ),
  // "3-5 May", "May 3-5"
  ...range("datetime", "the? dayOfMonth", "the? date", ({ dayOfMonth, date }) => [
    { days: dayOf(date, ([last]) => dayIn(namedMonth(last.month, last.year), dayOfMonth).on(last)?.[0]) },
    { days: date },
  ]),
  ...range("datetime", "date", "the? dayOfMonth !month|of|monthMark", ({ date, dayOfMonth }) => [
    { days: date },
    { days: comingDay(dayOfMonth) },
  ]),
  rule(
    "datetime",
    "from? month dayOfMonth to|dash dayOfMonth comma? year",
    ({ month, dayOfMonth, year }, { second }) => [
      { days: dayIn(namedMonth(month, year), dayOfMonth) },
      { days: comingDay(second.dayOfMonth) },
    ],
  ),
  ...range(
    "datetime",
    "date",
    "date",
    ({ date }, match) =>
      /\d{4}$/.test(typed(match)) && [{ days: before(date, match.second.date) }, { days: match.second.date }],
  ),
  ...range("datetime", "month", "month", ({ month }, { second }) => [
    { days: namedMonth(month) },
    { days: namedMonth(second.month) },
  ]),
  ...range(
    "datetime",
    "moment",
    "moment",
    ({ moment }, { second }) =>
      // "Friday - 3pm" is one moment, and "3pm to Friday" two.
      !!moment.days && (moment.clock || moment.part || second.moment.days) && [moment, second.moment],
  ),
  // The hyphen of "Mon-Fri" is no token.
  rule("datetime", "weekday|faintWeekday weekday|faintWeekday", (_, match) => {
    const [first, last] = match.chart.edges
      .slice(match.from, match.to)
      .map((edges) => edges.find(({ sense }) => /^(?:faintW|w)eekday$/.test(sense))?.value);
    return (
      typed(match).includes("-") &&
      last !== undefined && [{ days: nearestWeekday(Number(first)) }, { days: nearestWeekday(Number(last)) }]
    );
  }),
];
