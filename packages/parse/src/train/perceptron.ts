import { addWeight, emptyWeights, type WeightList } from "../weights/pack.js";
import { FeatureColumns } from "./feature-columns.js";

/** Each entry of a row: a tag, its weight, and the sum of its changes, each times the step at which it was made. */
const ENTRY = 3;

/** Sparse weights from features to tags, which remember enough to give their average over all steps. */
export class AveragedWeights {
  readonly #columns = new FeatureColumns();
  readonly #rows: (number[] | undefined)[] = [];
  readonly #uses: number[] = [];
  #step = 1;

  /** The number by which the other methods know a feature. Weights of much-used features are worth more. */
  column(feature: number, uses = 1): number {
    const column = this.#columns.columnOf(feature);
    if (column === this.#rows.length) {
      this.#rows.push(undefined);
      this.#uses.push(0);
    }
    (this.#uses[column] as number) += uses;
    return column;
  }

  addTo(scores: Float64Array, column: number): void {
    const row = this.#rows[column];
    if (!row) return;
    for (let at = 0; at < row.length; at += ENTRY) (scores[row[at] as number] as number) += row[at + 1] as number;
  }

  change(column: number, tag: number, amount: number): void {
    const row = this.#rows[column] ?? [];
    this.#rows[column] = row;
    let at = 0;
    while (at < row.length && row[at] !== tag) at += ENTRY;
    if (at === row.length) row.push(tag, 0, 0);
    (row[at + 1] as number) += amount;
    (row[at + 2] as number) += amount * this.#step;
  }

  nextStep(): void {
    this.#step++;
  }

  average(): WeightList {
    const list = emptyWeights();
    for (const [column, feature] of this.#columns.features.entries()) {
      const row = this.#rows[column];
      if (!row) continue;
      const reach = (this.#uses[column] as number) ** 0.25;
      for (let at = 0; at < row.length; at += ENTRY) {
        const value = (row[at + 1] as number) - (row[at + 2] as number) / this.#step;
        addWeight(list, feature, row[at] as number, value, Math.abs(value) * reach);
      }
    }
    return list;
  }
}
