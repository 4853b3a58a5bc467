import type { Token } from "../tokens/tokenize.js";
import { addRecord, findRecord, MAX_RARITY, rarityAt, type WeightTable } from "../weights/table.js";
import { type Calibration, chanceOf, findLeaders } from "./confidence.js";
import { intentFeatures } from "./features.js";
import { weigh } from "./vector.js";

/** The intent of text outside a domain. It is label 0 of every classifier. */
export const UNKNOWN = "unknown";

/** A score too low ever to win. */
export const NEVER = -9;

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
/** What the margins of the losers are multiplied by to make them log-odds, and how many count beyond those named. */
const SHARPNESS = 5;
const UNNAMED_RIVALS = 2;

function addCues(scores: Float64Array, labels: readonly string[], tokens: readonly Token[]): void {
  for (const cue of new Set(tokens.flatMap(({ cues }) => cues ?? []))) (scores[labels.indexOf(cue)] as number) += CUE;
}

let records = new Int32Array(0);
let values = new Float64Array(0);
let margins = new Float64Array(0);

/** Each label's margin: about 1 for text that clearly has it, and about -1 for text that clearly has not. */
function scoreIntents(
  { table, biases, labels }: Classifier,
  tokens: readonly Token[],
  scores: Float64Array,
): Float64Array {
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
  for (let at = 0; at < biases.length; at++) scores[at] = biases[at] as number;
  for (let at = 0; at < count; at++) {
    const record = records[at] as number;
    if (record >= 0) addRecord(table, record, values[at] as number, scores);
  }
  if (tokens.some(({ cues }) => cues)) addCues(scores, labels, tokens);
  return scores;
}

/** The `count` likeliest intents, best first. The others share what chance the first has of being wrong. */
export function rankIntents(classifier: Classifier, tokens: readonly Token[], count: number): Guess[] {
  if (tokens.length === 0) return [{ kind: UNKNOWN, confidence: 1 }];
  const { labels, floor, curves } = classifier;
  margins = margins.length === labels.length ? margins : new Float64Array(labels.length);
  const scores = scoreIntents(classifier, tokens, margins);
  const leaders = findLeaders(scores, floor, [], count + UNNAMED_RIVALS);
  const winner = leaders[0] as number;
  const next = scores[leaders[1] as number] as number;
  const chance = chanceOf(curves[winner === 0 ? 1 : 0], scores[winner] as number, next);
  const odds = leaders.map((label, at) => (at === 0 ? 0 : Math.exp(SHARPNESS * ((scores[label] as number) - next))));
  const unit = (1 - chance) / odds.reduce((sum, each) => sum + each);
  return leaders.slice(0, count).map((label, at) => {
    const confidence = at === 0 ? chance : Math.min(chance, unit * (odds[at] as number));
    return { kind: labels[label] as string, confidence: Math.round(confidence * 1e4) / 1e4 };
  });
}
