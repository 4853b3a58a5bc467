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

const TOLERANCE = 0.1;
const MOST_PASSES = 60;

export function newSeparator({ columnOf, starts }: Matrix, fixedBias?: number): Separator {
  return {
    weights: new Float32Array(columnOf.size),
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

/**
 * Fits a linear SVM with squared hinge loss by dual coordinate descent (Hsieh et al. 2008). Rows well beyond the
 * margin are set aside, and looked at once more when the others have settled.
 * @param signs 1 for the rows that have the label, and -1 for the rest.
 * @param costs What an error on each row costs.
 */
export function fitSeparator(
  matrix: Matrix,
  separator: Separator,
  rows: Int32Array,
  signs: Int8Array,
  costs: Float32Array,
): void {
  const { duals } = separator;
  const order = rows.slice();
  let active = order.length;
  let rechecked = false;
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    shuffle(order, pass, active);
    let worst = 0;
    for (let at = 0; at < active; at++) {
      const row = order[at] as number;
      const sign = signs[row] as number;
      const dual = duals[row] as number;
      const slack = 0.5 / (costs[row] as number);
      const gradient = sign * margin(matrix, separator, row) - 1 + slack * dual;
      if (dual === 0 && gradient >= 0) {
        if (gradient > TOLERANCE) {
          order[at--] = order[--active] as number;
          order[active] = row;
        }
        continue;
      }
      worst = Math.max(worst, Math.abs(gradient));
      duals[row] = Math.max(0, dual - gradient / (1 + separator.biasFeature + slack));
      move(matrix, separator, row, sign * ((duals[row] as number) - dual));
    }
    if (worst > TOLERANCE) continue;
    if (rechecked) return;
    rechecked = true;
    active = order.length;
  }
}
