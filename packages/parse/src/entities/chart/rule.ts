import type { Span } from "@earthcloud/language";
import type { Lexicon } from "../words/lexicon.js";
import type { Token } from "../words/tokens.js";
import type { Edge, Sense, Senses } from "./senses.js";

/** One sentence, and every reading so far of the words that start at each of its tokens. */
export interface Chart {
  text: string;
  lexicon: Lexicon;
  tokens: Token[];
  edges: Edge[][];
  /** The senses that its words have, wherever they stand. */
  senses: Set<Sense>;
}

export interface Match {
  chart: Chart;
  /** The values of senses that the pattern matched for a second time. */
  second: Senses;
  from: number;
  to: number;
}

export interface Step {
  senses: Sense[];
  mode: "" | "<" | ">" | "!";
  optional: boolean;
}

export interface Rule {
  sense: Sense;
  steps: Step[];
  build(found: Senses, match: Match): unknown;
}

/**
 * Reads a run of senses as another. In a pattern, `a|b` is either, `a?` is optional, `<a` is a cue that stays outside
 * the slot, and `>a` and `!a` say what must and must not follow. `build` gets the value of each sense matched, and
 * refuses the match by giving `undefined` or `false`.
 * @example rule("days", "<on faintWeekday", ({ faintWeekday }) => comingWeekday(faintWeekday))
 */
export function rule<Made extends Sense>(
  sense: Made,
  pattern: string,
  build: (found: Senses, match: Match) => Senses[Made] | undefined | false,
): Rule {
  const steps = pattern.split(" ").map((step): Step => {
    const mode = (/^[<>!]/.exec(step)?.[0] ?? "") as Step["mode"];
    return { senses: step.replace(/[<>!?]/g, "").split("|") as Sense[], mode, optional: step.endsWith("?") };
  });
  return { sense, steps, build };
}

export function spanOf({ tokens }: Chart, from: number, to: number): Span {
  return { start: (tokens[from] as Token).start, end: (tokens[to - 1] as Token).end };
}

/** The matched words as they were typed. */
export function typed({ chart, from, to }: Match): string {
  const { start, end } = spanOf(chart, from, to);
  return chart.text.slice(start, end);
}

/** Whether no space stands between a token and the one before it. */
export function glued({ tokens }: Chart, at: number): boolean {
  return at > 0 && tokens[at - 1]?.end === tokens[at]?.start;
}

/** Whether a reading with one of the senses starts at a token. The end of the sentence is a `stop`. */
export function has({ edges }: Chart, at: number, ...senses: Sense[]): boolean {
  return edges[at]?.some(({ sense }) => senses.includes(sense)) ?? (at >= 0 && senses.includes("stop"));
}

/** Whether a match ends in a script without spaces, whose dates run from the year down. */
export function isUnspaced({ chart, to }: Match): boolean {
  return chart.tokens[to - 1]?.kind === "letter";
}

export function within(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}
