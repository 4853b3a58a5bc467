import { UNITS } from "../amounts/length.js";
import type { Vocabulary } from "./vocabulary.js";

/** Between them, these call for every plural form. */
const SAMPLES = [1, 2, 5, 11, 21];

/** What stands before or after the digits of a time in several languages, which CLDR does not say. */
const CLOCK_WORDS: Vocabulary = { at: "o|v|ve|la|kl|kl.|klo|saat|om|στις|เวลา", meridiem: { am: "am" } };

/** The words before and after the number, or nothing where the form has no number. */
function around(formatted: string): [string, string] | undefined {
  const [before = "", after] = formatted.split(/\p{Nd}+/u);
  return after === undefined ? undefined : [before.trim(), after.trim()];
}

/** A phrase with a number is left to the rules. The Swedish "i dag" is as often "idag". */
function spellings(phrase: string): string {
  return /\p{Nd}/u.test(phrase) ? "" : `${phrase}|${phrase.replaceAll(" ", "")}`;
}

function names(format: Intl.NumberFormat): string[] {
  return SAMPLES.flatMap((sample) => around(format.format(sample))?.[1] || []);
}

function calendarNames(language: string, field: "weekday" | "month", dates: number[]): string[] {
  const formats = [{}, { day: "numeric" } as const].map(
    (beside) => new Intl.DateTimeFormat(language, { [field]: "long", ...beside, timeZone: "UTC", calendar: "gregory" }),
  );
  const name = (format: Intl.DateTimeFormat, date: number): string =>
    format.formatToParts(date).find(({ type, value }) => type === field && /\p{L}/u.test(value))?.value ?? "";
  return dates.map((date) => formats.map((format) => name(format, date)).join("|"));
}

/** Units, and the words of "in 3 days" and "3 days ago". */
function lengthWords(language: string): Vocabulary {
  const relative = new Intl.RelativeTimeFormat(language);
  const cues = { in: [""], later: [""], agoBefore: [""], ago: [""] };
  const units = UNITS.map((unit) => {
    const forms = names(new Intl.NumberFormat(language, { style: "unit", unit, unitDisplay: "long" }));
    for (const count of SAMPLES.flatMap((sample) => [sample, -sample])) {
      const [before, after = ""] = around(relative.format(count, unit)) ?? [];
      if (!after) continue;
      const [form = "", ...rest] = after.split(/\s/);
      if (rest.length > 0) cues[count > 0 ? "later" : "ago"].push(rest.join(" "));
      else if (before) cues[count > 0 ? "in" : "agoBefore"].push(before);
      if (rest.length > 0 || before) forms.push(form);
    }
    return [unit, forms.join("|")];
  });
  const joined = Object.entries(cues).map(([cue, phrases]) => [cue, phrases.join("|")]);
  return { unit: Object.fromEntries(units), ...Object.fromEntries(joined) };
}

/** What Node's own locale data knows of a language: days, months, units, relative times and the main currencies. */
export function cldrVocabulary(language: string): Vocabulary {
  if (Intl.RelativeTimeFormat.supportedLocalesOf(language).length === 0) return {};
  const relative = new Intl.RelativeTimeFormat(language, { numeric: "auto" });
  const offsets = (unit: Intl.RelativeTimeFormatUnit): Record<number, string> =>
    Object.fromEntries([0, 1, 2, -1, -2].map((offset) => [offset, spellings(relative.format(offset, unit))]));
  const currencyNames = (currency: string): string =>
    names(
      new Intl.NumberFormat(language, {
        style: "currency",
        currency,
        currencyDisplay: "name",
        minimumFractionDigits: 0,
      }),
    ).join("|");
  // 1 January 2024 was a Monday.
  const week = Array.from({ length: 7 }, (_, at) => Date.UTC(2024, 0, 1 + at));
  const year = Array.from({ length: 12 }, (_, at) => Date.UTC(2024, at, 1));
  return {
    ...lengthWords(language),
    ...CLOCK_WORDS,
    offset: offsets("day"),
    weekOffset: offsets("week"),
    monthOffset: offsets("month"),
    yearOffset: offsets("year"),
    weekday: calendarNames(language, "weekday", week),
    month: calendarNames(language, "month", year),
    currency: Object.fromEntries(["USD", "EUR", "GBP", "JPY", "CNY"].map((code) => [code, currencyNames(code)])),
  };
}
