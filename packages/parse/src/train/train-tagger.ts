import { bestPath, tagsOfSlots } from "../slots/best-path.js";
import { FEATURES_PER_TOKEN, slotFeatures, transitionFeature } from "../slots/features.js";
import type { SlotSpan, Tagger } from "../slots/tagger.js";
import type { Token } from "../tokens/tokenize.js";
import { packWeights } from "../weights/pack.js";
import { AveragedWeights } from "./perceptron.js";
import { shuffle } from "./shuffle.js";

export interface SlotRow {
  tokens: Token[];
  intent: string;
  area: string;
  slots: readonly SlotSpan[];
}

/** Passes over the rows: as many as show the tagger this many tokens, within bounds. */
const TOKENS_TO_SEE = 600_000;
const FEWEST_PASSES = 5;
const MOST_PASSES = 20;
/** The share of an area's rows in which a slot must be, for all the area's intents to have it. */
const COMMON = 0.02;
/** By how much the right tag has to win before a token teaches nothing more. */
const MARGIN = 25;
/** The share of features hidden in each step, so that the tagger learns from context as well as from known words. */
const DROPOUT = 0.25;

function trueTags({ tokens, slots }: SlotRow, names: readonly string[]): Int32Array {
  const tags = new Int32Array(tokens.length);
  for (const { name, start, end } of slots) {
    const begin = 2 * names.indexOf(name) + 1;
    let tag = begin;
    for (const [at, token] of tokens.entries()) {
      if (token.end <= start || token.start >= end) continue;
      tags[at] = tag;
      tag = begin + 1;
    }
  }
  return tags;
}

/** The slots that each intent was seen with, and those that are common in its subject area. */
function slotsByIntent(rows: readonly SlotRow[], names: readonly string[]): Tagger["choices"] {
  const areas = new Map<string, { rows: number; uses: Int32Array }>();
  const intents = new Map<string, { area: string; seen: Set<string> }>();
  for (const { area, intent, slots } of rows) {
    const tally = areas.get(area) ?? { rows: 0, uses: new Int32Array(names.length) };
    const own = intents.get(intent) ?? { area, seen: new Set() };
    areas.set(area, tally);
    intents.set(intent, own);
    tally.rows++;
    for (const { name } of slots) {
      (tally.uses[names.indexOf(name)] as number)++;
      own.seen.add(name);
    }
  }
  return [...intents].flatMap(([intent, { area, seen }]): Tagger["choices"] => {
    const { rows: all, uses } = areas.get(area) as { rows: number; uses: Int32Array };
    const its = names.flatMap((name, slot) => (seen.has(name) || (uses[slot] as number) >= COMMON * all ? slot : []));
    return its.length > 0 ? [[intent, its]] : [];
  });
}

/** Trains an averaged structured perceptron (Collins 2002) with a margin. */
export function trainTagger(rows: readonly SlotRow[], mostWeights: number, onProgress: (done: number) => void): Tagger {
  const slots = [...new Set(rows.flatMap((row) => row.slots.map(({ name }) => name)))].sort();
  const choices = slotsByIntent(rows, slots);
  const tagsOfIntent = new Map(choices.map(([intent, its]) => [intent, tagsOfSlots(its)]));
  const weights = new AveragedWeights();
  const length = 2 * slots.length + 1;
  const transitions = Array.from({ length }, () => new Float64Array(length));
  const lessons = rows
    .filter(({ intent }) => tagsOfIntent.has(intent))
    .map((row) => {
      const columns = slotFeatures(
        row.tokens,
        row.area,
        row.intent,
        new Int32Array(row.tokens.length * FEATURES_PER_TOKEN),
      );
      for (let at = 0; at < columns.length; at++) columns[at] = weights.column(columns[at] as number);
      return { truth: trueTags(row, slots), allowed: tagsOfIntent.get(row.intent) as Int32Array, columns };
    });
  const columns = new Int32Array(lessons.reduce((most, lesson) => Math.max(most, lesson.columns.length), 0));
  const columnAfter = transitions.map((_, tag) => weights.column(transitionFeature(tag), rows.length));
  const changeTransition = (from: number, to: number, amount: number): void => {
    weights.change(columnAfter[from] as number, to, amount);
    ((transitions[from] as Float64Array)[to] as number) += amount;
  };

  const order = Int32Array.from(lessons.keys());
  const tokens = lessons.reduce((sum, { truth }) => sum + truth.length, 0);
  const passes = Math.max(FEWEST_PASSES, Math.min(MOST_PASSES, Math.round(TOKENS_TO_SEE / tokens)));
  let noise = 1;
  for (let pass = 0; pass < passes; pass++) {
    shuffle(order, pass);
    for (const lesson of order) {
      const { truth, allowed, columns: all } = lessons[lesson] as (typeof lessons)[number];
      for (let at = 0; at < all.length; at++) {
        noise = (Math.imul(noise, 1664525) + 1013904223) | 0;
        columns[at] = noise >>> 24 < DROPOUT * 256 ? -1 : (all[at] as number);
      }
      const guess = bestPath(truth.length, allowed, transitions, (position, scores) => {
        const first = position * FEATURES_PER_TOKEN;
        for (let at = first; at < first + FEATURES_PER_TOKEN; at++) {
          if (columns[at] !== -1) weights.addTo(scores, columns[at] as number);
        }
        (scores[truth[position] as number] as number) -= MARGIN;
      });
      for (let position = 0; position < truth.length; position++) {
        const right = truth[position] as number;
        const guessed = guess[position] as number;
        const rightBefore = position ? truth[position - 1] : 0;
        const guessedBefore = position ? guess[position - 1] : 0;
        if (right === guessed && rightBefore === guessedBefore) continue;
        changeTransition(rightBefore as number, right, 1);
        changeTransition(guessedBefore as number, guessed, -1);
        if (right === guessed) continue;
        for (let at = position * FEATURES_PER_TOKEN; at < (position + 1) * FEATURES_PER_TOKEN; at++) {
          const column = columns[at] as number;
          if (column === -1) continue;
          weights.change(column, right, 1);
          weights.change(column, guessed, -1);
        }
      }
      weights.nextStep();
    }
    onProgress((pass + 1) / passes);
  }
  return { slots, choices, table: packWeights(weights.average(), length, mostWeights) };
}
