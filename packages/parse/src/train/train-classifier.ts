import { type Classifier, NEVER, UNKNOWN } from "../intents/classifier.js";
import { hashText } from "../tokens/hash.js";
import type { Token } from "../tokens/tokenize.js";
import { addWeight, emptyWeights, packWeights } from "../weights/pack.js";
import { calibrate, type Trial } from "./calibrate.js";
import { buildMatrix } from "./matrix.js";
import { fitSeparator, margin, newSeparator, type Separator } from "./svm.js";

export interface IntentRow {
  tokens: Token[];
  intent: string;
  weight: number;
  family: string;
}

export interface ClassifierSettings {
  rejection: number;
  mostWeights: number;
  onProgress(done: number): void;
}

const FOLDS = 8;
const ENOUGH_TRIALS = 1000;
/** Margins are about 1, so a weight of less worth than this changes nothing. */
const NEGLIGIBLE = 0.001;

/** Ways to hold rows out for calibration, as many as give enough trials. The rows of a family stay together. */
function splits(rows: readonly IntentRow[]): { kept: Int32Array; held: Int32Array }[] {
  const all = Int32Array.from(rows.keys());
  const folds = rows.map(({ family }) => (hashText(family) >>> 8) % FOLDS);
  return Array.from({ length: Math.min(FOLDS, Math.ceil((ENOUGH_TRIALS * FOLDS) / rows.length)) }, (_, fold) => ({
    kept: all.filter((row) => folds[row] !== fold),
    held: all.filter((row) => folds[row] === fold),
  }));
}

/** Trains each intent against the rest: first with rows held out, to calibrate on, then on everything. */
export function trainClassifier(rows: readonly IntentRow[], settings: ClassifierSettings): Classifier {
  const labels = [...new Set([UNKNOWN, ...rows.map(({ intent }) => intent).sort()])];
  const matrix = buildMatrix(rows.map(({ tokens }) => tokens));
  const features = [...matrix.columnOf.keys()];
  const energy = new Float32Array(features.length);
  matrix.columns.forEach((column, at) => {
    (energy[column] as number) += (matrix.values[at] as number) ** 2;
  });
  const reach = energy.map((sum) => Math.sqrt(sum));
  const all = Int32Array.from(rows.keys());
  const costs = Float32Array.from(rows, ({ weight }) => weight);
  const folds = splits(rows);
  const trials = new Map<number, Trial>();
  for (const row of folds.flatMap(({ held }) => [...held])) {
    const { intent, weight } = rows[row] as IntentRow;
    trials.set(row, { scores: new Float64Array(labels.length).fill(NEVER), label: labels.indexOf(intent), weight });
  }

  const list = emptyWeights();
  const biases = labels.map((name, label) => {
    const signs = Int8Array.from(rows, ({ intent }) => (intent === name ? 1 : -1));
    if (!signs.includes(1)) return NEVER;
    const fitted = folds.map(({ kept, held }) => {
      const separator = newSeparator(matrix);
      fitSeparator(matrix, separator, kept, signs, costs);
      for (const row of held) (trials.get(row) as Trial).scores[label] = margin(matrix, separator, row);
      return separator;
    });
    const separator = fitted[0] as Separator;
    fitSeparator(matrix, separator, all, signs, costs);
    for (let column = 0; column < features.length; column++) {
      const value = separator.weights[column] as number;
      const worth = Math.abs(value) * (reach[column] as number);
      if (worth > NEGLIGIBLE) addWeight(list, features[column] as number, label, value, worth);
    }
    settings.onProgress((label + 1) / labels.length);
    return Math.round(separator.bias * 1e4) / 1e4;
  });

  const rarityOf = (feature: number): number => matrix.rarities[matrix.columnOf.get(feature) as number] as number;
  const table = packWeights(list, labels.length, settings.mostWeights, rarityOf);
  return { labels, biases, table, ...calibrate([...trials.values()], settings.rejection) };
}
