export interface Series {
  id: string;
  label: string;
  colour: string;
  /** One for each step of time; null where nothing was measured. */
  values: (number | null)[];
}

export interface Time {
  since: string;
  step_seconds: number;
  steps: number;
}

const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const PERIODS = [10 * MINUTE, 15 * MINUTE, 30 * MINUTE, HOUR, 3 * HOUR, 4 * HOUR, 6 * HOUR, 12 * HOUR, DAY, 2 * DAY];

export const startOf = ({ since, step_seconds }: Time, step: number): number =>
  Date.parse(since) + step * step_seconds * 1000;

/** Round values from zero up to at least `most`, in five steps or fewer, none smaller than `leastStep`. */
export function valueTicks(most: number, leastStep: number): number[] {
  const rough = Math.max(most / 5, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10) * power;
  return Array.from({ length: Math.max(1, Math.ceil(most / step)) + 1 }, (_, n) => n * step);
}

/** Round moments of the reader's own clock, `room` at most, each with its place from 0 to 1. */
export function timeTicks(time: Time, room: number): { moment: number; place: number; isDay: boolean }[] {
  const [from, to] = [startOf(time, 0), startOf(time, time.steps)];
  const period = PERIODS.find((each) => (to - from) / each <= room) ?? 4 * DAY;
  const behind = (moment: number): number => new Date(moment).getTimezoneOffset() * MINUTE;
  const ticks = [];
  for (let local = Math.ceil((from - behind(from)) / period) * period; local < to - behind(to); local += period) {
    const moment = local + behind(local + behind(local));
    ticks.push({ moment, place: (moment - from) / (to - from), isDay: period >= DAY });
  }
  return ticks;
}
