import { tidy } from "../numbers/figures.js";

export const UNITS = ["year", "month", "week", "day", "hour", "minute", "second"] as const;
export type Unit = (typeof UNITS)[number];

/** A length of time: how many of each unit, largest first. Only seconds have fractions. */
export type Length = Partial<Record<Unit, number>>;

/** The unit that takes a fraction of each, and how many of it make one. */
const SMALLER: Partial<Record<Unit, [Unit, number]>> = {
  year: ["month", 12],
  month: ["day", 30],
  week: ["day", 7],
  day: ["hour", 24],
  hour: ["minute", 60],
  minute: ["second", 60],
};

export function lengthOf(count: number, unit: Unit): Length {
  const smaller = SMALLER[unit];
  if (!smaller || Number.isInteger(count)) return { [unit]: count };
  const whole = Math.floor(count);
  const rest = tidy(Math.round((count - whole) * smaller[1] * 1e6) / 1e6);
  return { ...(whole > 0 && { [unit]: whole }), ...lengthOf(rest, smaller[0]) };
}

export const unitsOf = (length: Length): Unit[] => Object.keys(length) as Unit[];

/** The calendar adds days a month at a time, so no date is counted further than this many of any unit. */
const FURTHEST = 10_000;

export const isWithinReach = (length: Length): boolean => Object.values(length).every((count) => count <= FURTHEST);

/** Two lengths as one, if the second goes on in smaller units: "2 hours", "10 minutes". */
export function joined(first: Length, second: Length): Length | undefined {
  const gap = UNITS.indexOf(unitsOf(second)[0] as Unit) - UNITS.indexOf(unitsOf(first).at(-1) as Unit);
  return gap === 1 || gap === 2 ? { ...first, ...second } : undefined;
}

/** ISO 8601, in the units that were said. It allows weeks only by themselves. */
export function formatLength(length: Length): string {
  const { year, month, week, day, hour, minute, second } = length;
  if (week !== undefined && unitsOf(length).length === 1) return `P${week}W`;
  const field = (count: number | undefined, letter: string): string => (count === undefined ? "" : count + letter);
  const time = field(hour, "H") + field(minute, "M") + field(second, "S");
  const days = week === undefined ? day : week * 7 + (day ?? 0);
  return `P${field(year, "Y")}${field(month, "M")}${field(days, "D")}${time && `T${time}`}`;
}
