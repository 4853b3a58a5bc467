import { has, type Match, type Rule, rule, typed, within } from "../chart/rule.js";
import type { Senses } from "../chart/senses.js";
import { type Clock, clockAt, inPart } from "./clock.js";

const anyClock = ({ clock, marked, bare }: Senses): Clock => clock ?? marked ?? bare;

function shifted(clock: Clock, minutes: number): Clock | undefined {
  const moved = clock.minute === 0 || clock.minute === 30 ? clockAt(clock.hour, clock.minute + minutes) : undefined;
  return moved && { ...clock, ...moved };
}

function written(hour: number, minute: number, { chart, from }: Match): Clock | undefined {
  const clock = clockAt(hour, minute);
  return clock && { ...clock, padded: /^0\d/.test(chart.tokens[from]?.text ?? "") };
}

const inWords = ({ chart, to }: Match): boolean => chart.tokens[to - 1]?.kind === "word";

/** Times of day in languages that put spaces between words. */
const spacedRules: Rule[] = [
  rule("bare", "count", ({ count }, match) => !match.chart.lexicon.han && written(count, 0, match)),
  // "seven thirty", "7 30", "six oh five"
  rule("bare", "count oh? count", ({ count, oh }, match) => {
    const minute = match.second.count;
    const sameForm = inWords(match) === (match.chart.tokens[match.from]?.kind === "word");
    return (
      sameForm &&
      !match.chart.lexicon.han &&
      within(count, 1, 12) &&
      (oh ? minute < 10 : minute >= 10) &&
      clockAt(count, minute)
    );
  }),
  rule("clock", "digits meridiem", ({ digits, meridiem }, match) => {
    const clock = digits >= 100 ? clockAt(Math.floor(digits / 100), digits % 100) : written(digits, 0, match);
    return clock && clock.hour <= 12 && /m\.?$/i.test(typed(match)) && inPart(clock, meridiem);
  }),
  rule("clock", "namedHour", ({ namedHour }) => ({ hour: namedHour, minute: 0, padded: true })),
  rule("clock", "bare|clock oclock", (found, { chart, to }) => !has(chart, to, "oclock") && anyClock(found)),
  rule(
    "clock",
    "count oclock count !unit|measure|currency|month|dot",
    ({ count }, match) =>
      match.chart.lexicon.language === "de" && match.second.count >= 5 && written(count, match.second.count, match),
  ),
  rule("bare", "article >oclock", () => ({ hour: 1, minute: 0 })),
  rule("marked", "count hourMark", ({ count }, match) => count < 24 && written(count, 0, match)),
  rule("marked", "count hourMark count !unit|measure|currency|month", ({ count }, match) =>
    written(count, match.second.count, match),
  ),
  rule("clock", "clock hourMark", ({ clock }, match) => /:\d\d ?\p{L}+$/u.test(typed(match)) && clock),
  // "15h30" and "9h" are times; "2h" and "24h" are lengths.
  rule(
    "clock",
    "marked",
    ({ marked }, match) =>
      /\d ?h(?: ?\d\d)?$/i.test(typed(match)) && (marked.padded || within(marked.hour, 7, 23)) && marked,
  ),

  rule("minutes", "fraction", ({ fraction }) => fraction * 60),
  rule(
    "minutes",
    "count unit?",
    ({ count, unit }, { chart }) =>
      !chart.lexicon.han && (unit ? unit === "minute" && count < 60 : count % 5 === 0 && count < 60) && count,
  ),
  // "quarter past five", "zehn vor acht". Without its "at", "ten to five" is as likely a range.
  rule("clock", "minutes past|short bare|clock", (found, match) => {
    const isSure = found.past || !/^(?:\d+|five|ten|twenty(?:.five)?) (?:to|till|before) /i.test(typed(match));
    const isDigits = /^\d+ \p{L}+ \d+$/u.test(typed(match)) && !/past/i.test(typed(match));
    return (
      isSure &&
      !isDigits &&
      found.minutes <= 30 &&
      shifted(anyClock(found), found.past ? found.minutes : -found.minutes)
    );
  }),
  rule(
    "bare",
    "minutes short count",
    ({ minutes, count }, match) => inWords(match) && minutes < 30 && clockAt(count, -minutes),
  ),
  rule("clock", "halfTo count !unit", ({ count }) => within(count, 1, 12) && clockAt(count, -30)),
  // "tres y media", "trois heures moins le quart"
  ...(["bare", "marked", "clock"] as const).map((sense) =>
    rule(
      sense,
      `${sense} plus|less minutes !hourMark`,
      (found) =>
        found[sense].minute === 0 &&
        found.minutes > 0 &&
        shifted(found[sense], found.plus ? found.minutes : -found.minutes),
    ),
  ),
  rule("clock", "bare|marked|clock meridiem", (found) => inPart(anyClock(found), found.meridiem)),
  rule("clock", "bare|marked|clock link part", (found) => inPart(anyClock(found), found.part)),

  rule("time", "<at|atSure clock|marked", (found) => anyClock(found)),
  rule(
    "time",
    "<at bare >stop|days|dayPart",
    ({ bare }, match) =>
      /^(?:en|pt)$/.test(match.chart.lexicon.language) && !(bare.hour > 12 && inWords(match)) && bare,
  ),
  rule("time", "<atSure bare !measure|unit|currency|month|of", ({ bare }) => bare),
  rule("time", "<atSure bare >of", ({ bare }, { chart, to }) => has(chart, to + 1, "days") && bare),
  rule("time", "<at bare", ({ bare }, match) => /\ba la una\b/i.test(typed(match)) && bare),
  rule("time", "<for bare >stop", ({ bare }, { chart }) => chart.senses.has("wakes") && bare),
  rule(
    "time",
    "meridiem time",
    ({ meridiem, time }) => meridiem !== "am" && meridiem !== "pm" && inPart(time, meridiem),
  ),
];

/** 三点, 3時 and 3시, with their minutes. */
const unspacedRules: Rule[] = [
  rule("minutes", "count minuteMark", ({ count }) => count),
  rule(
    "minutes",
    "count !measure|unit|currency|hourSign|monthMark|dayMark",
    ({ count }, match) =>
      match.chart.lexicon.language === "zh" && (count >= 10 || /^[零0]/.test(typed(match))) && count,
  ),
  rule("clock", "count|quantity hourSign minutes? !points", ({ count, quantity, minutes = 0 }, match) =>
    written(count ?? quantity, minutes, match),
  ),
  rule("clock", "count hourSign minutes count unit", ({ count, minutes, unit }, match) => {
    const clock = unit === "second" && within(match.second.count, 0, 59) && written(count, minutes, match);
    return clock && { ...clock, second: match.second.count };
  }),
  rule("number", "han >hourSign", ({ han }, { chart, to }) => has(chart, to + 1, "points") && han),
  rule("clock", "less minutes clock", ({ minutes, clock }) => shifted(clock, -minutes)),
  rule("clock", "clock minutes ago", ({ clock, minutes }) => clock.minute === 0 && shifted(clock, -minutes)),
  rule(
    "clock",
    "part of? clock",
    ({ part, clock }, { chart, from }) => chart.tokens[from]?.kind === "letter" && inPart(clock, part),
  ),
  rule(
    "clock",
    "zone clock",
    ({ zone, clock }, { chart, from }) =>
      chart.tokens[from]?.kind === "letter" && clock.zone === undefined && { ...clock, zone },
  ),
];

export const clockRules: Rule[] = [
  ...spacedRules,
  ...unspacedRules,
  rule("clock", "clock zone", ({ clock, zone }) => clock.zone === undefined && { ...clock, zone }),
  rule("time", "clock", ({ clock }) => clock),
];
