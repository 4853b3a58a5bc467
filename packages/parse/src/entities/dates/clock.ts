import { within } from "../chart/rule.js";

export type Part = "am" | "pm" | "dawn" | "morning" | "midday" | "afternoon" | "evening" | "night";

/** A time of day as it was said. */
export interface Clock {
  hour: number;
  minute: number;
  second?: number;
  part?: Part;
  /** Written as on a 24-hour clock: "06:30". */
  padded?: boolean;
  /** An IANA zone, or minutes east of UTC. */
  zone?: string | number;
}

/** The first hour of each part of the day, and the hour at which it ends. */
export const PART_HOURS: Record<Part, [number, number]> = {
  am: [0, 12],
  pm: [12, 24],
  dawn: [0, 6],
  morning: [6, 12],
  midday: [12, 13],
  afternoon: [12, 18],
  evening: [18, 24],
  night: [18, 24],
};

/** A negative minute counts back from the hour: "ten to one" is 12:50. */
export function clockAt(hour: number, minute = 0): Clock | undefined {
  if (!within(hour, 0, 24) || !within(minute, -59, 59)) return undefined;
  return minute >= 0 ? { hour, minute } : { hour: hour === 1 ? 12 : (hour + 23) % 24, minute: minute + 60 };
}

export function inPart(clock: Clock, part: Part): Clock | undefined {
  return clock.part || (part === "am" && clock.hour > 12) ? undefined : { ...clock, part };
}

export function isAmbiguous({ hour, part, padded }: Clock): boolean {
  return !part && !padded && hour >= 1 && hour <= 12;
}

/** Hours after the day's start. The small hours of a night belong to its evening's day, so they pass 24. */
export function hourOf({ hour, part }: Clock): number {
  if (hour > 12 || !part) return hour;
  if (part === "am" || part === "dawn") return hour % 12;
  if (part === "morning") return hour;
  if (part === "midday") return hour < 6 ? hour + 12 : hour;
  if (part === "pm" || part === "afternoon") return (hour % 12) + 12;
  return hour % 12 < (part === "night" ? 6 : 4) ? (hour % 12) + 24 : hour + 12;
}
