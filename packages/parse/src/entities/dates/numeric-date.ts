import type { Chrono, ParsedComponents } from "chrono-node";
import type { AddEdge } from "../chart/build-chart.js";
import { chronoLocale } from "../libraries.js";
import type { Lexicon } from "../words/lexicon.js";
import type { Clock } from "./clock.js";
import { namedDate } from "./days.js";

const WITH_YEAR =
  /^(?:[12]\d{3}([-/.])\d\d?\1\d\d?(?:t.+)?|\d\d?([-/.])\d\d?\2[12]\d{3}|\d\d?\/\d\d?\/\d\d|\d\d\.\d\d\.\d\d)$/i;
const WITHOUT_YEAR = /^\d\d?[/.]\d\d?$/;
/** Only what is written is taken from chrono, so its own idea of today is fixed. A leap year lets 29/2 through. */
const ANY_DAY = new Date(2024, 5, 15, 12);

const readers = new Map<boolean, Chrono>();

/** chrono with its parsers of figures alone: compiling the rest would take a quarter of a second. */
function read(text: string, monthFirst: boolean): ParsedComponents | undefined {
  let reader = readers.get(monthFirst);
  if (!reader) {
    const { Chrono, casual, GB } = chronoLocale("en");
    const { parsers, refiners } = monthFirst ? casual : GB;
    reader = new Chrono({
      parsers: parsers.filter((parser) =>
        /^(?:ISOFormat|SlashDateFormat|ENYearMonthDay)Parser$/.test(parser.constructor.name),
      ),
      refiners: refiners.filter((refiner) => refiner.constructor.name === "ExtractTimezoneAbbrRefiner"),
    });
    readers.set(monthFirst, reader);
  }
  return reader.parse(text, ANY_DAY).find((result) => result.text === text)?.start;
}

export function stated(found: ParsedComponents, field: Parameters<ParsedComponents["get"]>[0]): number | undefined {
  return found.isCertain(field) ? (found.get(field) ?? undefined) : undefined;
}

/** Minutes east of UTC for an abbreviation such as "JST". */
export function zoneOffset(abbreviation: string): number | undefined {
  const found = read(`2024-06-15T12:00 ${abbreviation}`, true);
  return found && stated(found, "timezoneOffset");
}

/** Reads "2026-05-03T10:00Z", "3.5.2026" and "5/3". `dotted` says that a full stop follows, as in the German "3.5.". */
export function readNumericDate(figure: string, dotted: boolean, lexicon: Lexicon, add: AddEdge): void {
  const dots = figure.includes(".");
  const full = WITH_YEAR.test(figure);
  if (!full && !(WITHOUT_YEAR.test(figure) && (!dots || (dotted && lexicon.decimalComma)))) return;
  const slashed = figure.replaceAll(".", "/");
  const found = read(/t/i.test(figure) ? figure.toUpperCase() : slashed, lexicon.monthFirst && !dots);
  if (!found) return;
  const day = found.get("day") ?? 0;
  const days = namedDate(found.get("month") ?? 0, day, stated(found, "year"));
  const hour = stated(found, "hour");
  if (hour !== undefined) {
    const zone = stated(found, "timezoneOffset");
    const clock: Clock = {
      hour,
      minute: found.get("minute") ?? 0,
      second: found.get("second") ?? 0,
      padded: true,
      zone,
    };
    add("moment", { days, clock });
  } else if (full) add("date", days);
  else if (dots) add(/^\d\d\.\d\d$/.test(figure) && day > 24 ? "date" : "faintDate", days, 2);
  else add(day > 12 ? "date" : "faintDate", days);
}
