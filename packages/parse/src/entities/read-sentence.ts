import type { Span } from "@earthcloud/language";
import { formatLength } from "./amounts/length.js";
import { lengthRules } from "./amounts/length-rules.js";
import { moneyRules } from "./amounts/money-rules.js";
import { buildChart } from "./chart/build-chart.js";
import { choose } from "./chart/choose.js";
import { spanOf } from "./chart/rule.js";
import { type Grammar, grammarOf, saturate } from "./chart/saturate.js";
import type { Edge, FinalSenses } from "./chart/senses.js";
import { resolvePhone } from "./contacts.js";
import type { Entity } from "./context.js";
import { addChronoPhrases } from "./dates/chrono-phrases.js";
import { clockRules } from "./dates/clock-rules.js";
import { dateRules } from "./dates/date-rules.js";
import { dayRules } from "./dates/day-rules.js";
import { momentRules } from "./dates/moment-rules.js";
import { periodRules } from "./dates/period-rules.js";
import { rangeRules } from "./dates/range-rules.js";
import { type Reference, resolveWhen } from "./dates/resolve.js";
import { numberRules } from "./numbers/rules.js";
import { lexiconOf } from "./words/lexicon.js";

/** A turn's text; the same with plain digits and without its code and addresses; and its time, made when first asked. */
export interface Turn {
  text: string;
  masked: string;
  present(): Pick<Reference, "now" | "today">;
}

let grammar: Grammar | undefined;

/** The dates, durations, numbers and sums of money of one sentence, in order and never overlapping. */
export function readSentence({ text, masked, present }: Turn, sentence: Span & { lang: string }): Entity[] {
  const lexicon = lexiconOf(sentence.lang);
  const chart = buildChart(text, masked, sentence, lexicon);
  if (!chart) return [];
  grammar ??= grammarOf(
    [
      numberRules,
      moneyRules,
      lengthRules,
      clockRules,
      dateRules,
      periodRules,
      dayRules,
      momentRules,
      rangeRules,
    ].flat(),
  );
  saturate(chart, grammar);
  const reference = (): Reference => ({
    ...present(),
    twelveHour: lexicon.twelveHour,
    early: chart.senses.has("wakes"),
  });
  addChronoPhrases(chart, reference);

  const resolve = ({ sense, value }: Edge, { start, end }: Span): Entity["resolved"] | undefined => {
    if (sense === "datetime") return resolveWhen(value as FinalSenses["datetime"], reference());
    if (sense === "duration") return formatLength(value as FinalSenses["duration"]);
    if (sense === "money") return { ...(value as FinalSenses["money"]) };
    return sense === "phone" ? resolvePhone(masked.slice(start, end)) : (value as number);
  };
  return choose(chart).flatMap((edge) => {
    const span = spanOf(chart, edge.head, edge.to);
    const resolved = resolve(edge, span);
    return resolved === undefined ? [] : [{ type: edge.sense, ...span, resolved }];
  });
}
