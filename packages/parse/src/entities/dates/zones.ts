import type { AddEdge } from "../chart/build-chart.js";
import { type Chart, has } from "../chart/rule.js";
import type { Token } from "../words/tokens.js";
import { zoneOffset } from "./numeric-date.js";

const ABBREVIATION = /^(?:[A-Z]{1,2}[SD]T|MSK|HKT|SGT)$/;

/** Reads a zone that no vocabulary lists, "JST" or "UTC+8", where it follows what may be a time. */
export function readZone(chart: Chart, at: number, add: AddEdge): void {
  const { text, tokens, edges } = chart;
  const { text: word, start, end } = tokens[at] as Token;
  if (word === "utc" || word === "gmt") {
    const offset = `${tokens[at + 1]?.text}${tokens[at + 2]?.text}`;
    const [, sign, hours, minutes = 0] = /^([+-])(0?\d|1[0-4])(?::?([0-5]\d))?$/.exec(offset) ?? [];
    if (sign) add("zone", (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes)), 3);
  }
  if (edges[at]?.length || !ABBREVIATION.test(text.slice(start, end))) return;
  const followsTime = has(chart, at - 1, "clock", "meridiem", "oclock", "namedHour");
  const minutes = followsTime ? zoneOffset(text.slice(start, end)) : undefined;
  if (minutes !== undefined) add("zone", minutes);
}
