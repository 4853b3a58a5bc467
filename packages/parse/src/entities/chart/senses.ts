import type { Length, Unit } from "../amounts/length.js";
import type { Clock, Part } from "../dates/clock.js";
import type { Days } from "../dates/days.js";
import type { Moment, When } from "../dates/resolve.js";

export interface Money {
  amount: number;
  currency: string;
}

/** What a vocabulary can say of a word, besides a cue. */
export interface WordSenses {
  /** A number in words. */
  numeral: number;
  ordinal: number;
  /** "hundred", "million". */
  scale: number;
  /** A scale that is written onto digits: "3k". */
  suffix: number;
  /** A scale only in a sum of money: "$3m". */
  moneySuffix: number;
  fraction: number;
  /** A quantity that is no number by itself: "a couple of", "anderthalb". */
  quantity: number;
  unit: Unit;
  /** A unit only beside a surer one: the "m" of "1h30m", the 分 of 一小时十分. */
  faintUnit: Unit;
  /** A whole duration, in minutes: "Viertelstunde". */
  minutesLong: number;
  /** A currency before its amount. "$" and "¥" stand for whichever the reader would take them for. */
  sign: string;
  /** A currency after its amount. */
  currency: string;
  /** A currency that is also a measure: "pounds", 块. */
  faintCurrency: string;
  /** A share of a currency's unit: "cents", 毛. */
  coin: number;
  /** Monday is 1. */
  weekday: number;
  /** A weekday that is also another word: "sat". */
  faintWeekday: number;
  month: number;
  /** A month that is also another word: "may". */
  faintMonth: number;
  /** Days from today. */
  offset: number;
  /** Weeks, months or years from this one, in one phrase: 来週. */
  weekOffset: number;
  monthOffset: number;
  yearOffset: number;
  /** "last", "this" and "next", before and after their noun. */
  shift: number;
  shiftAfter: number;
  /** Like `shift`, but always the nearest such weekday: "this coming". */
  nearest: number;
  /** 1 for the start of a period, -1 for its end. */
  rim: number;
  rimAfter: number;
  /** The year before the first of a Japanese era. */
  era: number;
  part: Part;
  /** A part of the day that can follow an hour directly: "pm", "abends". */
  meridiem: Part;
  /** A part of today, yesterday or tomorrow in one phrase: "tonight". */
  partToday: Part;
  partYesterday: Part;
  partTomorrow: Part;
  /** A weekday and its part in one word, as "5 evening" for "Freitagabend". */
  weekdayPart: string;
  /** An hour with a name: "noon". */
  namedHour: number;
  /** An IANA zone, or minutes east of UTC. */
  zone: string | number;
}

/** Words that mean nothing here by themselves. `words/en.ts` and `words/zh.ts` show each by example. */
export type Cue =
  | ("idiom" | "stop" | "measure" | "article" | "the" | "of" | "and" | "comma" | "dot" | "dash" | "open" | "close")
  | (
      | "minus"
      | "point"
      | "oh"
      | "counts"
      | "vague"
      | "nth"
      | "label"
      | "product"
      | "is"
      | "dial"
      | "age"
      | "aged"
      | "homonym"
      | "often"
    )
  | ("for" | "in" | "later" | "ago" | "agoBefore" | "after" | "before" | "during" | "since" | "weekend" | "piece")
  | ("at" | "atSure" | "on" | "onSure" | "oclock" | "hourMark" | "link" | "past" | "short" | "plus" | "less" | "halfTo")
  | (
      | "from"
      | "to"
      | "until"
      | "between"
      | "yearMark"
      | "monthMark"
      | "dayMark"
      | "hourSign"
      | "minuteMark"
      | "together"
    )
  | ("wakes" | "moves" | "weighs" | "points");

/** What figures and rules make. */
interface PhraseSenses {
  /** A number in digits, and one in Chinese characters. */
  digits: number;
  han: number;
  /** Any number, however written. */
  count: number;
  /** A number below one, from the digits after a spoken point. */
  decimals: number;
  amount: number;
  price: Money;
  length: Length;
  /** One of a unit, which may be no duration: "a second". */
  faintLength: Length;
  /** A time of day; an hour that needs a cue ("7"); and one that needs less of a cue ("7 heures"). */
  clock: Clock;
  bare: Clock;
  marked: Clock;
  /** A clock with its preposition, if it has one. */
  time: Clock;
  minutes: number;
  hours: [Clock, Clock];
  dayOfMonth: number;
  year: number;
  /** A day with its month, and one that may be something else: "3/4". */
  date: Days;
  faintDate: Days;
  period: Days;
  days: Days;
  dayPart: Moment;
  moment: Moment;
}

/** The senses that can become a slot. `nothing` keeps its words from becoming one. */
export interface FinalSenses {
  nothing: true;
  money: Money;
  duration: Length;
  datetime: When;
  phone: true;
  number: number;
}

export type Senses = WordSenses & Record<Cue, true> & PhraseSenses & FinalSenses;
export type Sense = keyof Senses;

/** One reading of the tokens from `from` up to `to`. Those before `head` are a cue, and no part of the slot. */
export interface Edge {
  sense: Sense;
  value: unknown;
  from: number;
  head: number;
  to: number;
}
