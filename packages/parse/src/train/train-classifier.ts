import { type Classifier, NEVER, UNKNOWN } from "../intents/classifier.js";
import { hashText } from "../tokens/hash.js";
import type { Token } from "../tokens/tokenize.js";
import { addWeight, emptyWeights, leastWorth, packWeights, type WeightList } from "../weights/pack.js";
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

/** An intent's score for text with no known feature. Left to be learnt among few intents, it would let nonsense in. */
const NO_EVIDENCE = -0.9;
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
  const reach = energy.map((sum) => sum ** 0.3);
  const columnOf = (feature: number): number => matrix.columnOf.get(feature) as number;
  const collect = (list: WeightList, { weights }: Separator, label: number): void => {
    for (let column = 0; column < weights.length; column++) {
      const value = weights[column] as number;
      const worth = Math.abs(value) * (reach[column] as number);
      if (worth > NEGLIGIBLE) addWeight(list, features[column] as number, label, value, worth);
    }
  };
  const all = Int32Array.from(rows.keys());
  const costs = Float32Array.from(rows, ({ weight }) => weight);
  const folds = splits(rows);
  const trials = new Map<number, Trial>();
  for (const row of folds.flatMap(({ held }) => [...held])) {
    const { intent, weight } = rows[row] as IntentRow;
    trials.set(row, { scores: new Float64Array(labels.length).fill(NEVER), label: labels.indexOf(intent), weight });
  }

  const start = (label: number): Separator =>
    newSeparator(matrix, label > 0 && settings.rejection > 0 ? NO_EVIDENCE : undefined);
  const signsOf = (name: string): Int8Array => Int8Array.from(rows, ({ intent }) => (intent === name ? 1 : -1));

  const full = emptyWeights();
  const fits = labels.map((name, label) => {
    const signs = signsOf(name);
    if (!signs.includes(1)) return undefined;
    const [separator] = folds.map(({ kept, held }) => {
      const separator = start(label);
      fitSeparator(matrix, separator, kept, signs, costs);
      for (const row of held) (trials.get(row) as Trial).scores[label] = margin(matrix, separator, row);
      return separator;
    }) as [Separator];
    fitSeparator(matrix, separator, all, signs, costs);
    const first = full.values.length;
    collect(full, separator, label);
    settings.onProgress((label + 1) / labels.length);
    return { bias: separator.bias, first, end: full.values.length };
  });

  // With too many weights, each intent is fitted again on those worth most, which then make up for the others.
  const least = leastWorth(full, settings.mostWeights);
  const list = least > 0 ? emptyWeights() : full;
  const biases = fits.map((fit, label) => {
    if (!fit || list === full) return fit?.bias ?? NEVER;
    const separator = { ...start(label), kept: new Uint8Array(features.length) };
    for (let at = fit.first; at < fit.end; at++) {
      separator.kept[columnOf(full.features[at] as number)] = Number((full.worth[at] as number) >= least);
    }
    fitSeparator(matrix, separator, all, signsOf(labels[label] as string), costs);
    collect(list, separator, label);
    return separator.bias;
  });

  const { handicap, ...calibration } = calibrate([...trials.values()], settings.rejection);
  (biases[0] as number) -= handicap;
  const rarityOf = (feature: number): number => matrix.rarities[columnOf(feature)] as number;
  return { labels, biases, table: packWeights(list, labels.length, settings.mostWeights, rarityOf), ...calibration };
}
