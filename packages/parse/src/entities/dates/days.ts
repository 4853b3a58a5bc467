import type { CalendarDate } from "@internationalized/date";
import { isWithinReach, type Length } from "../amounts/length.js";
import { calendar } from "../libraries.js";

export type Grain = "day" | "week" | "month" | "year";
export type Stretch = [first: CalendarDate, last: CalendarDate];

/** One or more whole days, as they were named. */
export interface Days {
  grain: Grain;
  /**
   * Which days they are, or nothing for a date that does not exist. A name that comes round again ("Friday", "3 May")
   * means its first turn from `earliest` on, where that is given.
   */
  on(today: CalendarDate, earliest?: CalendarDate): Stretch | undefined;
}

/** A date without a year that passed this recently is meant as past. */
const RECENT = { days: 90 };

const weekdayOf = (date: CalendarDate): number => calendar().getDayOfWeek(date, "en", "mon") + 1;

function oneDay(find: (today: CalendarDate, earliest?: CalendarDate) => CalendarDate | undefined): Days {
  return {
    grain: "day",
    on(today, earliest) {
      const date = find(today, earliest);
      return date && [date, date];
    },
  };
}

function existing(year: number, month: number, day: number): CalendarDate | undefined {
  const date = new (calendar().CalendarDate)(year, month, day);
  return date.day === day && date.month === month ? date : undefined;
}

/** The week, month or year that holds a date. Weeks start on Monday. */
function around(date: CalendarDate, grain: Grain): Stretch {
  const first =
    grain === "week"
      ? date.subtract({ days: weekdayOf(date) - 1 })
      : date.set(grain === "year" ? { month: 1, day: 1 } : grain === "month" ? { day: 1 } : {});
  return [first, first.add({ [`${grain}s`]: 1 }).subtract({ days: 1 })];
}

export const dayFromToday = (days: number): Days => oneDay((today) => today.add({ days }));

export function period(grain: Grain, shift: number): Days {
  return { grain, on: (today) => around(today.add({ [`${grain}s`]: shift }), grain) };
}

/** With no shift, the first such day from today on; else the first after today, or the last before it. */
export function nearestWeekday(weekday: number, shift = 0): Days {
  return oneDay((today, earliest) => {
    const from = shift === 0 ? (earliest ?? today) : today.add({ days: shift > 0 ? 7 * shift - 6 : 7 * shift });
    return from.add({ days: (weekday - weekdayOf(from) + 7) % 7 });
  });
}

/** A day picked from other days. */
export function dayOf(days: Days, pick: (stretch: Stretch) => CalendarDate | undefined): Days {
  return oneDay((today, earliest) => {
    const stretch = days.on(today, earliest);
    return stretch && pick(stretch);
  });
}

export const weekdayIn = (week: Days, weekday: number): Days =>
  dayOf(week, ([monday]) => monday.add({ days: weekday - 1 }));

export const dayIn = (month: Days, day: number): Days =>
  dayOf(month, ([first]) => existing(first.year, first.month, day));

/** The second Monday of a month, or with -1 its last. */
export function nthWeekday(month: Days, weekday: number, nth: number): Days {
  return dayOf(month, ([first, last]) => {
    const from = nth > 0 ? first.add({ weeks: nth - 1 }) : last.subtract({ days: 6 });
    const date = from.add({ days: (weekday - weekdayOf(from) + 7) % 7 });
    return date.month === first.month ? date : undefined;
  });
}

export function weekendOf(week: Days): Days {
  return {
    grain: "day",
    on(today) {
      const sunday = week.on(today)?.[1];
      return sunday && [sunday.subtract({ days: 1 }), sunday];
    },
  };
}

export function monthIn(year: Days, month: number): Days {
  return { grain: "month", on: (today) => around((year.on(today)?.[0] ?? today).set({ month }), "month") };
}

export const wholeYear = (year: number): Days => ({
  grain: "year",
  on: (today) => around(today.set({ year }), "year"),
});

export function namedMonth(month: number, year?: number): Days {
  if (year !== undefined) return monthIn(wholeYear(year), month);
  return {
    grain: "month",
    on(today, earliest = today.subtract(RECENT)) {
      return around(earliest.set({ year: earliest.year + (month < earliest.month ? 1 : 0), month, day: 1 }), "month");
    },
  };
}

export function namedDate(month: number, day: number, year?: number): Days {
  return oneDay((today, earliest = today.subtract(RECENT)) => {
    if (year !== undefined) return existing(year, month, day);
    // 29 February may be eight years away.
    for (let ahead = 0; ahead <= 8; ahead++) {
      const date = existing(earliest.year + ahead, month, day);
      if (date && date.compare(earliest) >= 0) return date;
    }
    return undefined;
  });
}

/** "The 15th": the next one. */
export function comingDay(day: number): Days {
  return oneDay((today, earliest = today) => {
    const dates = [0, 1, 2]
      .map((months) => earliest.add({ months }))
      .map(({ year, month }) => existing(year, month, day));
    return dates.find((date) => date && date.compare(earliest) >= 0);
  });
}

export function moved(days: Days, length: Length, sign: number): Days {
  const { year = 0, month = 0, week = 0, day = 0 } = length;
  if (!isWithinReach(length)) return oneDay(() => undefined);
  return dayOf(days, ([first]) =>
    first.add({ years: sign * year, months: sign * month, days: sign * (7 * week + day) }),
  );
}

/** "Since Monday": the last one, not the next. */
export function lookingBack(days: Days): Days {
  return {
    grain: days.grain,
    on(today) {
      const starts = [6, 30, 364].map((back) => today.subtract({ days: back }));
      const past = starts.map((start) => days.on(today, start)).find((found) => found && found[0].compare(today) <= 0);
      return past ?? days.on(today);
    },
  };
}
