import type { Span } from "@earthcloud/language";
import { currencyCode } from "../amounts/currencies.js";
import { readZone } from "../dates/zones.js";
import { readFigure } from "../numbers/figures.js";
import { readHan } from "../numbers/han.js";
import { readCompound } from "../numbers/spelled.js";
import type { Lexicon } from "../words/lexicon.js";
import { type Token, tokenize } from "../words/tokens.js";
import type { Chart } from "./rule.js";
import type { Edge, Sense } from "./senses.js";

/** No slot is without one of these. */
const CONTENT: readonly Sense[] = [
  ...(["digits", "han", "numeral", "ordinal", "scale", "unit", "minutesLong", "clock", "date", "faintDate"] as const),
  ...(["weekday", "faintWeekday", "month", "faintMonth", "offset", "weekend", "part", "namedHour", "moment"] as const),
  ...(["weekOffset", "monthOffset", "yearOffset", "partToday", "partYesterday", "partTomorrow"] as const),
  ...(["weekdayPart"] as const),
];

export type AddEdge = (sense: Sense, value: unknown, tokens?: number) => void;

/** A sentence's words with their senses, or nothing if none of them could be part of a slot. */
export function buildChart(text: string, masked: string, sentence: Span, lexicon: Lexicon): Chart | undefined {
  const tokens = tokenize(masked, sentence, lexicon);
  const chart: Chart = { text, lexicon, tokens, edges: [], senses: new Set() };
  let from = 0;
  let edges: Edge[] = [];
  const add: AddEdge = (sense, value, length = 1) => {
    edges.push({ sense, value, from, head: from, to: from + length });
    chart.senses.add(sense);
  };
  for (; from < tokens.length; from++) {
    const token = tokens[from] as Token;
    edges = [];
    chart.edges.push(edges);
    let node = lexicon.words.next?.get(token.text);
    for (let length = 1; node; length++) {
      for (const [sense, value] of node.senses) add(sense, value, length);
      node = node.next?.get(tokens[from + length]?.text ?? "");
    }
    if (token.kind === "figure") readFigure(chart, from, add);
    else if (token.kind === "mark" && !/[%°\p{Sc}/]/u.test(token.text)) add("stop", true);
    else if (token.kind === "word" && edges.length === 0) {
      const code = token.text.length === 3 && currencyCode(text.slice(token.start, token.end));
      if (code) for (const sense of ["sign", "currency"] as const) add(sense, code);
      const value = readCompound(token.text, lexicon);
      if (value) add("numeral", value);
    }
    if (token.kind === "word" && token.text.length <= 4) readZone(chart, from, add);
    if (lexicon.han && token.kind !== "word") readHan(tokens, from, lexicon, add);
  }
  return CONTENT.some((sense) => chart.senses.has(sense)) ? chart : undefined;
}
