import type { Token } from "../tokens/tokenize.js";
import { recordAdding } from "../weights/sums.js";
import type { WeightTable } from "../weights/table.js";
import { type Calibration, chanceOf, findLeaders } from "./confidence.js";
import { intentFeatures } from "./features.js";
import { lookUp } from "./vector.js";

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

/** Gives a function for each label's margin: about 1 for text that clearly has it, and about -1 for text that has not. */
function intentScoring({ table, biases, labels }: Classifier): (tokens: readonly Token[]) => Float64Array {
  const addRecords = recordAdding(table, labels.length);
  const start = Float64Array.from(biases);
  const scores = new Float64Array(labels.length);
  return (tokens) => {
    const features = intentFeatures(tokens);
    const { records, values } = lookUp(table, features);
    scores.set(start);
    addRecords(records, values, features.count, scores);
    if (tokens.some(({ cues }) => cues)) addCues(scores, labels, tokens);
    return scores;
  };
}

/** Gives a function for the `count` likeliest intents, best first. The others share the first's chance of being wrong. */
export function intentRanking(classifier: Classifier, count: number): (tokens: readonly Token[]) => Guess[] {
  const { labels, floor, curves } = classifier;
  const scoreIntents = intentScoring(classifier);
  return (tokens) => {
    if (tokens.length === 0) return [{ kind: UNKNOWN, confidence: 1 }];
    const scores = scoreIntents(tokens);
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
  };
}
