import { type Classifier, NEVER, UNKNOWN } from "../intents/classifier.js";
import { hashText } from "../tokens/hash.js";
import type { Token } from "../tokens/tokenize.js";
import { addWeight, emptyWeights, leastWorth, packWeights, type WeightList } from "../weights/pack.js";
import { calibrate, type Trial } from "./calibrate.js";
import { buildMatrix } from "./matrix.js";
import { shuffle } from "./shuffle.js";
import { fitSeparator, margin, newSeparator, type Problem, type Separator } from "./svm.js";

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
function splits(rows: readonly IntentRow[], all: Int32Array): { kept: Int32Array; held: Int32Array }[] {
  const folds = rows.map(({ family }) => (hashText(family) >>> 8) % FOLDS);
  return Array.from({ length: Math.min(FOLDS, Math.ceil((ENOUGH_TRIALS * FOLDS) / rows.length)) }, (_, fold) => ({
    kept: all.filter((row) => folds[row] !== fold),
    held: all.filter((row) => folds[row] === fold),
  }));
}

/** Trains each intent against the rest: first with rows held out, to calibrate on, then on everything. */
export function trainClassifier(given: readonly IntentRow[], settings: ClassifierSettings): Classifier {
  // Shuffled once, the rows can be visited in the order in which they lie in memory.
  const order = Int32Array.from(given.keys());
  shuffle(order, 0);
  const rows = Array.from(order, (at) => given[at] as IntentRow);
  const labels = [...new Set([UNKNOWN, ...rows.map(({ intent }) => intent).sort()])];
  const matrix = buildMatrix(rows.map(({ tokens }) => tokens));
  const { features } = matrix.index;
  const energy = new Float32Array(features.length);
  matrix.columns.forEach((column, at) => {
    (energy[column] as number) += (matrix.values[at] as number) ** 2;
  });
  const reach = energy.map((sum) => sum ** 0.3);
  const columnOf = (feature: number): number => matrix.index.columnOf(feature);
  const collect = (list: WeightList, { weights }: Separator, label: number): void => {
    for (let column = 0; column < weights.length; column++) {
      const value = weights[column] as number;
      const worth = Math.abs(value) * (reach[column] as number);
      if (worth > NEGLIGIBLE) addWeight(list, features[column] as number, label, value, worth);
    }
  };
  const costs = Float32Array.from(rows, ({ weight }) => weight);
  const all = Int32Array.from(rows.keys());
  const folds = splits(rows, all);
  const trials = new Map<number, Trial>();
  for (const row of folds.flatMap(({ held }) => [...held])) {
    const { intent, weight } = rows[row] as IntentRow;
    trials.set(row, { scores: new Float64Array(labels.length).fill(NEVER), label: labels.indexOf(intent), weight });
  }

  const start = (label: number): Separator =>
    newSeparator(matrix, label > 0 && settings.rejection > 0 ? NO_EVIDENCE : undefined);
  const labelOf = Int16Array.from(rows, ({ intent }) => labels.indexOf(intent));
  const problemOf = (label: number): Problem => {
    const signs = new Int8Array(rows.length);
    for (let row = 0; row < signs.length; row++) signs[row] = labelOf[row] === label ? 1 : -1;
    return { matrix, signs, costs };
  };

  const full = emptyWeights();
  const fits = labels.map((_, label) => {
    if (!labelOf.includes(label)) return undefined;
    const problem = problemOf(label);
    const [separator] = folds.map(({ kept, held }) => {
      const separator = start(label);
      // The label's own rows go first, so that one look at the others finds those that resemble them.
      fitSeparator(
        problem,
        separator,
        kept.filter((row) => labelOf[row] === label),
        1,
      );
      fitSeparator(problem, separator, kept, 2);
      for (const row of held) (trials.get(row) as Trial).scores[label] = margin(matrix, separator, row);
      return separator;
    }) as [Separator];
    fitSeparator(problem, separator, all, 1);
    const first = full.values.length;
    collect(full, separator, label);
    settings.onProgress((label + 1) / labels.length);
    const pulling = all.filter((row) => (separator.duals[row] as number) > 0);
    return { bias: separator.bias, first, end: full.values.length, pulling };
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
    fitSeparator(problemOf(label), separator, fit.pulling, 1);
    fitSeparator(problemOf(label), separator, all, 1);
    collect(list, separator, label);
    return separator.bias;
  });

  const { handicap, ...calibration } = calibrate([...trials.values()], settings.rejection);
  (biases[0] as number) -= handicap;
  const rarityOf = (feature: number): number => matrix.rarities[columnOf(feature)] as number;
  return { labels, biases, table: packWeights(list, labels.length, settings.mostWeights, rarityOf), ...calibration };
}
