import { createRequire } from "node:module";
import type * as Calendar from "@internationalized/date";
import type { Chrono } from "chrono-node";

// Parsing is synchronous and most turns need none of these, so each is required on first use.
const require = createRequire(import.meta.url);

let calendarModule: typeof Calendar | undefined;

/** Calendar arithmetic and time zones. */
export function calendar(): typeof Calendar {
  calendarModule ??= require("@internationalized/date") as typeof Calendar;
  return calendarModule;
}

export interface ChronoLocale {
  Chrono: typeof Chrono;
  casual: Chrono;
  /** English only: the day comes before the month. */
  GB: Chrono;
}

export function chronoLocale(language: string): ChronoLocale {
  return require(`chrono-node/${language}`);
}

export function speller(locale: string): { toCardinal(value: number): string; toOrdinal(value: number): string } {
  return require(`n2words/${locale}`);
}
