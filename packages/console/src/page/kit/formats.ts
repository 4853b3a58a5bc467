import { type Locale, useLocale } from "../shell/locale.js";

type Moment = string | number | Date;

/** In the interface's language and the browser's time zone. What is no time or number is shown as a dash. */
export interface Formats {
  /** 12,345 */
  number(value: number): string;
  /** 12K */
  compact(value: number): string;
  /** 0.123 is 12.3% */
  percent(share: number): string;
  /** From milliseconds: 12 ms, 1.2 sec, 3 min */
  duration(ms: number): string;
  time(moment: Moment): string;
  date(moment: Moment): string;
  dateTime(moment: Moment): string;
  /** 5 minutes ago */
  ago(moment: Moment, now?: number): string;
  /** The name of a BCP 47 tag's language, or else the tag. */
  language(tag: string): string;
}

const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
  ["second", 1000],
] as const;

function formatsOf(locale: Locale): Formats {
  const numbers = (options: Intl.NumberFormatOptions): ((value: number) => string) => {
    const { format } = new Intl.NumberFormat(locale, { maximumFractionDigits: 1, ...options });
    return (value) => (Number.isFinite(value) ? format(value) : "–");
  };
  const moments = (options: Intl.DateTimeFormatOptions): ((moment: Moment) => string) => {
    const { format } = new Intl.DateTimeFormat(locale, options);
    return (moment) => (Number.isNaN(+new Date(moment)) ? "–" : format(new Date(moment)));
  };
  const relative = new Intl.RelativeTimeFormat(locale, { numeric: "auto" });
  const names = new Intl.DisplayNames(locale, { type: "language", languageDisplay: "standard" });
  return {
    number: numbers({ maximumFractionDigits: 2 }),
    compact: numbers({ notation: "compact" }),
    percent: numbers({ style: "percent" }),
    duration(ms) {
      const [unit, size] = UNITS.find(([, size]) => ms >= size) ?? ["millisecond", 1];
      return numbers({ style: "unit", unit, maximumFractionDigits: ms / size < 10 ? 1 : 0 })(ms / size);
    },
    time: moments({ timeStyle: "medium" }),
    date: moments({ dateStyle: "medium" }),
    dateTime: moments({ dateStyle: "medium", timeStyle: "short" }),
    ago(moment, now = Date.now()) {
      const ahead = +new Date(moment) - now;
      if (Number.isNaN(ahead)) return "–";
      const [unit, size] = UNITS.find(([, size]) => Math.abs(ahead) >= size) ?? UNITS[3];
      return relative.format(Math.trunc(ahead / size), unit);
    },
    language(tag) {
      try {
        return names.of(tag) ?? tag;
      } catch {
        return tag;
      }
    },
  };
}

const made: Partial<Record<Locale, Formats>> = {};

export function useFormats(): Formats {
  const locale = useLocale();
  made[locale] ??= formatsOf(locale);
  return made[locale];
}
