import type { Token } from "../tokens/tokenize.js";
import { addRecord, findRecord, MAX_RARITY, rarityAt, type WeightTable } from "../weights/table.js";
import { intentFeatures } from "./features.js";
import { weigh } from "./vector.js";

/** The intent of text outside a domain. It is label 0 of every classifier. */
export const UNKNOWN = "unknown";

/** A score too low ever to win. */
export const NEVER = -9;

export interface Calibration {
  /** The least score of `unknown`: what another intent has to beat. */
  floor: number;
  /** What scores are multiplied by to make them log-odds. */
  sharpness: number;
}

export interface Classifier extends Calibration {
  labels: string[];
  biases: number[];
  table: WeightTable;
}

export interface Guess {
  kind: string;
  confidence: number;
}

/** What a match of an intent's regex adds to its margin: enough to win, unless another intent is plain. */
const CUE = 1.2;

function addCues(scores: Float64Array, labels: readonly string[], tokens: readonly Token[]): void {
  for (const cue of new Set(tokens.flatMap(({ cues }) => cues ?? []))) (scores[labels.indexOf(cue)] as number) += CUE;
}

let records = new Int32Array(0);
let values = new Float64Array(0);

/** Each label's margin: about 1 for text that clearly has it, and about -1 for text that clearly has not. */
export function scoreIntents({ table, biases, labels }: Classifier, tokens: readonly Token[]): Float64Array {
  const features = intentFeatures(tokens);
  const { hashes, count } = features;
  if (records.length < count) {
    records = new Int32Array(hashes.length);
    values = new Float64Array(hashes.length);
  }
  for (let at = 0; at < count; at++) {
    const record = findRecord(table, hashes[at] as number);
    records[at] = record;
    values[at] = record < 0 ? MAX_RARITY : rarityAt(table, record);
  }
  weigh(features, values);
  const scores = new Float64Array(biases);
  for (let at = 0; at < count; at++) {
    const record = records[at] as number;
    if (record >= 0) addRecord(table, record, values[at] as number, scores);
  }
  if (tokens.some(({ cues }) => cues)) addCues(scores, labels, tokens);
  return scores;
}

/** Turns margins into probabilities, in place. */
export function toProbabilities(scores: Float64Array, { floor, sharpness }: Calibration): Float64Array {
  scores[0] = Math.max(scores[0] as number, floor);
  let top = floor;
  for (let at = 0; at < scores.length; at++) top = Math.max(top, scores[at] as number);
  let sum = 0;
  for (let at = 0; at < scores.length; at++) {
    scores[at] = Math.exp(sharpness * ((scores[at] as number) - top));
    sum += scores[at] as number;
  }
  for (let at = 0; at < scores.length; at++) (scores[at] as number) /= sum;
  return scores;
}

/** The `count` likeliest intents, best first. */
export function rankIntents(classifier: Classifier, tokens: readonly Token[], count: number): Guess[] {
  if (tokens.length === 0) return [{ kind: UNKNOWN, confidence: 1 }];
  const { labels } = classifier;
  const chances = toProbabilities(scoreIntents(classifier, tokens), classifier);
  const ranking: Guess[] = [];
  while (ranking.length < Math.min(count, labels.length)) {
    let best = 0;
    for (let at = 1; at < chances.length; at++) if ((chances[at] as number) > (chances[best] as number)) best = at;
    ranking.push({ kind: labels[best] as string, confidence: Math.round((chances[best] as number) * 1e4) / 1e4 });
    chances[best] = -1;
  }
  return ranking;
}
