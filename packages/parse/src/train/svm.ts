import type { Matrix } from "./matrix.js";
import { shuffle } from "./shuffle.js";

/** One label against the rest. `duals` holds each row's pull on the weights, so fitting can go on with more rows. */
export interface Separator {
  weights: Float32Array;
  bias: number;
  /** The square of the constant feature that carries the bias: 0 for a bias that is fixed. */
  biasFeature: number;
  duals: Float32Array;
  /** 1 for each column that may have a weight, when not all may. */
  kept?: Uint8Array;
}

export interface Problem {
  matrix: Matrix;
  /** 1 for the rows that have the label, and -1 for the rest. */
  signs: Int8Array;
  /** What an error on each row costs. */
  costs: Float32Array;
}

const TOLERANCE = 0.15;
/** A row this little inside the margin is let be. Most rows share only common words with a label's, and are there. */
const NEAR_ENOUGH = 0.15;
const MOST_PASSES = 12;

export function newSeparator({ index, starts }: Matrix, fixedBias?: number): Separator {
  return {
    weights: new Float32Array(index.features.length),
    bias: fixedBias ?? 0,
    biasFeature: fixedBias === undefined ? 0.25 : 0,
    duals: new Float32Array(starts.length - 1),
  };
}

export function margin({ starts, columns, values }: Matrix, { weights, bias }: Separator, row: number): number {
  let sum = bias;
  const end = starts[row + 1] as number;
  for (let at = starts[row] as number; at < end; at++) {
    sum += (weights[columns[at] as number] as number) * (values[at] as number);
  }
  return sum;
}

function move({ starts, columns, values }: Matrix, separator: Separator, row: number, step: number): void {
  const { weights, kept } = separator;
  const end = starts[row + 1] as number;
  for (let at = starts[row] as number; at < end; at++) {
    const column = columns[at] as number;
    if (kept === undefined || kept[column]) (weights[column] as number) += step * (values[at] as number);
  }
  separator.bias += step * separator.biasFeature;
}

/** One pass of dual coordinate descent. Gives the rows that still pull on the weights, and the worst gradient met. */
function descend(problem: Problem, separator: Separator, rows: Int32Array): { pulling: Int32Array; worst: number } {
  const { matrix, signs, costs } = problem;
  const { duals } = separator;
  let count = 0;
  let worst = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] as number;
    const sign = signs[row] as number;
    const dual = duals[row] as number;
    const slack = 0.5 / (costs[row] as number);
    const gradient = sign * margin(matrix, separator, row) - 1 + slack * dual;
    if (dual === 0 && gradient >= -NEAR_ENOUGH) continue;
    rows[count++] = row;
    worst = Math.max(worst, Math.abs(gradient));
    if (Math.abs(gradient) < NEAR_ENOUGH / 8) continue;
    duals[row] = Math.max(0, dual - gradient / (1 + separator.biasFeature + slack));
    move(matrix, separator, row, sign * ((duals[row] as number) - dual));
  }
  return { pulling: rows.subarray(0, count), worst };
}

/**
 * Fits a linear SVM with squared hinge loss by dual coordinate descent (Hsieh et al. 2008). Few rows pull on the
 * weights, so each round looks at all the rows once, and then works on those few until they have settled.
 */
export function fitSeparator(problem: Problem, separator: Separator, rows: Int32Array, rounds: number): void {
  for (let round = 0; round < rounds; round++) {
    const order = rows.slice();
    let { pulling, worst } = descend(problem, separator, order);
    for (let pass = 0; pass < MOST_PASSES && worst > TOLERANCE; pass++) {
      shuffle(pulling, pass);
      ({ pulling, worst } = descend(problem, separator, pulling));
    }
  }
}
