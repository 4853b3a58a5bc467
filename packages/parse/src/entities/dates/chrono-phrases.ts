import type { ParsedComponents, ParsedResult } from "chrono-node";
import { type Chart, has } from "../chart/rule.js";
import type { Edge } from "../chart/senses.js";
import { calendar, chronoLocale } from "../libraries.js";
import type { Token } from "../words/tokens.js";
import { type Days, namedDate, nearestWeekday } from "./days.js";
import { stated } from "./numeric-date.js";
import type { Moment, Reference } from "./resolve.js";

const LANGUAGES = new Set(["ar", "fi", "id", "it", "nl", "ru", "sv", "uk", "vi"]);
/** How many tokens chrono sees on either side of a number or a day's name, and the most that it sees at once. */
const REACH = 4;
const WIDEST = 40;

function momentOf(found: ParsedComponents, { today }: Reference): Moment {
  const [year, month, day, weekday, hour] = (["year", "month", "day", "weekday", "hour"] as const).map((field) =>
    stated(found, field),
  );
  const implied = new (calendar().CalendarDate)(found.get("year") ?? 0, found.get("month") ?? 0, found.get("day") ?? 0);
  let days: Days | undefined;
  if (month && day) days = namedDate(month, day, year);
  else if (weekday !== undefined) {
    days =
      implied.compare(today) >= 7 ? namedDate(implied.month, implied.day, implied.year) : nearestWeekday(weekday || 7);
  }
  return {
    days,
    clock:
      hour === undefined ? undefined : { hour, minute: found.get("minute") ?? 0, padded: found.isCertain("meridiem") },
  };
}

/** chrono takes any length of time for a time from now, and short words for weekdays. The rules do better on both. */
function isTrusted({ start, text }: ParsedResult): boolean {
  if (start.isCertain("timezoneOffset") || start.tags().has("result/relativeDate")) return false;
  return (
    /\p{L}/u.test(text) &&
    (start.isCertain("hour") || (start.isCertain("weekday") && !start.isCertain("day") && text.length > 5))
  );
}

/** The tokens with their numbers in digits, which is all that chrono reads, and the token at each offset. */
function windowOf({ text, tokens, edges }: Chart, from: number, to: number): [string, number[]] {
  let window = "";
  const owners: number[] = [];
  for (let at = from; at < to; ) {
    const { start, end, kind } = tokens[at] as Token;
    const numeral = edges[at]?.findLast(({ sense }) => sense === "numeral");
    const next = numeral?.to ?? at + 1;
    window += numeral ? numeral.value : kind === "mark" ? tokens[at]?.text : text.slice(start, end);
    while (owners.length < window.length) owners.push(owners.length === window.length - 1 ? next - 1 : at);
    if (tokens[next]?.start !== tokens[next - 1]?.end) window += " ";
    at = next;
  }
  return [window, owners];
}

function readWindow(chart: Chart, from: number, to: number, reference: Reference): void {
  const [window, owners] = windowOf(chart, from, to);
  // chrono counts in the process's zone. Noon of the request's day is the same day in any of them.
  const { year, month, day } = reference.today;
  for (const result of chronoLocale(chart.lexicon.language).casual.parse(window, new Date(year, month - 1, day, 12))) {
    const first = owners[result.index];
    const last = owners[result.index + result.text.trimEnd().length - 1];
    if (first === undefined || last === undefined || !isTrusted(result)) continue;
    const value = [momentOf(result.start, reference), ...(result.end ? [momentOf(result.end, reference)] : [])];
    const edge: Edge = { sense: "datetime", value, from: first, head: first, to: last + 1 };
    chart.edges[first]?.push(edge);
  }
}

/** Adds chrono's readings of clocks and weekdays, in the languages that it knows and we have no vocabulary for. */
export function addChronoPhrases(chart: Chart, reference: () => Reference): void {
  if (!LANGUAGES.has(chart.lexicon.language)) return;
  const { edges } = chart;
  const isAnchor = (at: number): boolean => has(chart, at, "bare", "clock", "weekday");
  for (let at = 0, done = 0; at < edges.length; at++) {
    if (!isAnchor(at)) continue;
    const from = Math.max(done, at - REACH);
    done = at + REACH + 1;
    for (; at < done && done < from + WIDEST; at++) if (isAnchor(at)) done = at + REACH + 1;
    readWindow(chart, from, Math.min(done, edges.length), reference());
    at = done - 1;
  }
}
