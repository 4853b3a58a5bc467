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

const PASSES = 10;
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

function slotsByArea(rows: readonly SlotRow[], names: readonly string[]): Tagger["areas"] {
  const areas = new Map<string, Set<number>>();
  for (const { area, slots } of rows) {
    for (const { name } of slots) areas.set(area, (areas.get(area) ?? new Set<number>()).add(names.indexOf(name)));
  }
  return [...areas].map(([area, slots]) => [area, [...slots].sort((a, b) => a - b)]);
}

/** Trains an averaged structured perceptron (Collins 2002) with a margin. */
export function trainTagger(rows: readonly SlotRow[], mostWeights: number, onProgress: (done: number) => void): Tagger {
  const slots = [...new Set(rows.flatMap((row) => row.slots.map(({ name }) => name)))].sort();
  const areas = slotsByArea(rows, slots);
  const tagsOfArea = new Map(areas.map(([area, its]) => [area, tagsOfSlots(its)]));
  const weights = new AveragedWeights();
  const length = 2 * slots.length + 1;
  const transitions = Array.from({ length }, () => new Float64Array(length));
  const lessons = rows
    .filter(({ area }) => tagsOfArea.has(area))
    .map((row) => {
      return {
        truth: trueTags(row, slots),
        allowed: tagsOfArea.get(row.area) as Int32Array,
        columns: slotFeatures(row.tokens, row.area, row.intent).map((feature) => weights.column(feature)),
      };
    });
  const columnAfter = transitions.map((_, tag) => weights.column(transitionFeature(tag), rows.length));
  const changeTransition = (from: number, to: number, amount: number): void => {
    weights.change(columnAfter[from] as number, to, amount);
    ((transitions[from] as Float64Array)[to] as number) += amount;
  };

  const order = Int32Array.from(lessons.keys());
  let noise = 1;
  for (let pass = 0; pass < PASSES; pass++) {
    shuffle(order, pass);
    for (const lesson of order) {
      const { truth, allowed, columns: all } = lessons[lesson] as (typeof lessons)[number];
      const columns = all.slice();
      for (let at = 0; at < columns.length; at++) {
        noise = Math.imul(noise, 1664525) + 1013904223;
        if (noise >>> 24 < DROPOUT * 256) columns[at] = -1;
      }
      const guess = bestPath(truth.length, allowed, transitions, (position, scores) => {
        const first = position * FEATURES_PER_TOKEN;
        for (let at = first; at < first + FEATURES_PER_TOKEN; at++) {
          if (columns[at] !== -1) weights.addTo(scores, columns[at] as number);
        }
        (scores[truth[position] as number] as number) -= MARGIN;
      });
      for (let position = 0; position < truth.length; position++) {
        const [right, guessed] = [truth[position] as number, guess[position] as number];
        const [rightBefore, guessedBefore] = position ? [truth[position - 1], guess[position - 1]] : [0, 0];
        if (right === guessed && rightBefore === guessedBefore) continue;
        changeTransition(rightBefore as number, right, 1);
        changeTransition(guessedBefore as number, guessed, -1);
        if (right === guessed) continue;
        for (const column of columns.subarray(position * FEATURES_PER_TOKEN, (position + 1) * FEATURES_PER_TOKEN)) {
          if (column === -1) continue;
          weights.change(column, right, 1);
          weights.change(column, guessed, -1);
        }
      }
      weights.nextStep();
    }
    onProgress((pass + 1) / PASSES);
  }
  return { slots, areas, table: packWeights(weights.average(), length, mostWeights) };
}
