import type { CalendarDate, ZonedDateTime } from "@internationalized/date";
import { isWithinReach, type Length } from "../amounts/length.js";
import { calendar } from "../libraries.js";
import { type Clock, hourOf, isAmbiguous, PART_HOURS, type Part } from "./clock.js";
import type { Days } from "./days.js";

/** A point or a stretch of time as it was said. With `away`, it is that long after now, or before if `sign` is -1. */
export interface Moment {
  days?: Days;
  clock?: Clock;
  part?: Part;
  away?: { length: Length; sign: number };
}

/** A moment, or a range from one to another. */
export type When = [start: Moment, end?: Moment];

export interface Reference {
  now: ZonedDateTime;
  today: CalendarDate;
  /** An hour without am or pm may be either. */
  twelveHour: boolean;
  /** The sentence is about getting up, so "at 5" is in the morning. */
  early: boolean;
}

type Point = CalendarDate | ZonedDateTime;

const hasTime = (point: Point): point is ZonedDateTime => "hour" in point;

/** A time that a change of clocks skips moves forward, and one that it repeats is the earlier. */
function at(date: CalendarDate, hour: number, clock: Partial<Clock>, { timeZone }: ZonedDateTime): ZonedDateTime {
  const { toCalendarDateTime, toZoned, toTimeZone } = calendar();
  const { minute = 0, second = 0, zone = timeZone } = clock;
  const wall = toCalendarDateTime(date).add({
    hours: hour,
    minutes: minute - (typeof zone === "number" ? zone : 0),
    seconds: second,
  });
  const zoned = toZoned(wall, typeof zone === "number" ? "UTC" : zone);
  return zone === timeZone ? zoned : toTimeZone(zoned, timeZone);
}

/** The hours that a clock may mean, likeliest first. Nobody meets at three in the morning without saying so. */
function hoursOf(clock: Clock, { twelveHour, early }: Reference): number[] {
  const { hour } = clock;
  if (!isAmbiguous(clock) || hour === 12 || early) return [hourOf(clock)];
  if (hour <= (twelveHour ? 6 : 5)) return [hour + 12];
  return twelveHour ? [hour, hour + 12] : [hour];
}

function startOf({ days, clock, part, away }: Moment, reference: Reference): [Point, Point?] | undefined {
  const { now, today } = reference;
  if (away) {
    if (!isWithinReach(away.length)) return undefined;
    const fields = Object.entries(away.length).map(([unit, count]) => [`${unit}s`, Math.round(count) * away.sign]);
    return [now.add(Object.fromEntries(fields))];
  }
  const stretch = days ? days.on(today) : ([today, today] as const);
  if (!stretch) return undefined;
  const [first, last] = stretch;
  if (part) return [at(first, PART_HOURS[part][0], {}, now), at(last, PART_HOURS[part][1], {}, now)];
  if (!clock) return first.compare(last) === 0 ? [first] : [first, last];
  const hours = hoursOf(clock, reference);
  const thisMinute = now.set({ second: 0 });
  // With no day, it is the next time that the clock shows it.
  const offsets = days ? [0] : clock.zone === undefined && hourOf(clock) < 24 ? [0, 1] : [-1, 0, 1, 2];
  for (const offset of offsets) {
    for (const hour of hours) {
      const time = at(first.add({ days: offset }), hour, clock, now);
      if (time.compare(thisMinute) >= 0) return [time];
    }
  }
  return [at(first, hours[0] as number, clock, now)];
}

/** The end of a range is its first reading that is not before the start. */
function endOf(end: Moment, start: Point, reference: Reference): Point | undefined {
  const from = calendar().toCalendarDate(start);
  const stretch = end.days ? end.days.on(reference.today, from) : ([from, from] as const);
  if (!stretch || end.away) return end.away && startOf(end, reference)?.[0];
  const { clock, part } = end;
  if (!clock) return part ? at(stretch[1], PART_HOURS[part][1], {}, reference.now) : stretch[1];
  const sameDay = isAmbiguous(clock)
    ? [clock.hour, clock.hour + 12, clock.hour + 24]
    : [hourOf(clock), hourOf(clock) + 24];
  const hours = stretch[0].compare(from) > 0 ? hoursOf(clock, reference) : sameDay;
  return hours.map((hour) => at(stretch[0], hour, clock, reference.now)).find((time) => time.compare(start) > 0);
}

function format(point: Point): string {
  return point.toString().replace(/\[.*/, "");
}

/** ISO 8601: a date, a time with its offset, or an interval of either. Nothing for a date that does not exist. */
export function resolveWhen([start, end]: When, reference: Reference): string | undefined {
  const [first, own] = startOf(start, reference) ?? [];
  const last = first && end ? endOf(end, first, reference) : own;
  if (first?.era !== "AD" || first.year >= 9999) return undefined;
  if (!last) return end ? undefined : format(first);
  // Both ends of an interval are of one kind: beside a time, a day runs from its start or to its end.
  const from = hasTime(last) && !hasTime(first) ? at(first, 0, {}, reference.now) : first;
  const to = hasTime(first) && !hasTime(last) ? at(last, 24, {}, reference.now) : last;
  return from.compare(to) <= 0 ? `${format(from)}/${format(to)}` : undefined;
}
