import { intentFeatures } from "../intents/features.js";
import { rarity, weigh } from "../intents/vector.js";
import type { Token } from "../tokens/tokenize.js";
import { FeatureColumns } from "./feature-columns.js";

/** The training texts as sparse unit vectors: row r holds `columns` and `values` from `starts[r]` to `starts[r + 1]`. */
export interface Matrix {
  starts: Int32Array;
  columns: Int32Array;
  values: Float32Array;
  index: FeatureColumns;
  rarities: Uint8Array;
}

export function buildMatrix(texts: readonly (readonly Token[])[]): Matrix {
  const index = new FeatureColumns();
  const frequencies: number[] = [];
  const starts = new Int32Array(texts.length + 1);
  const rows = texts.map((tokens, row) => {
    const { hashes, words, count } = intentFeatures(tokens);
    starts[row + 1] = (starts[row] as number) + count;
    return { hashes: hashes.slice(0, count), words, count };
  });
  const columns = new Int32Array(starts[texts.length] as number);
  let filled = 0;
  for (const { hashes } of rows) {
    for (const hash of hashes) {
      const column = index.columnOf(hash);
      if (column === frequencies.length) frequencies.push(0);
      (frequencies[column] as number)++;
      columns[filled++] = column;
    }
  }
  const rarities = Uint8Array.from(frequencies, (frequency) => rarity(frequency, texts.length));
  const values = new Float32Array(columns.length);
  for (const [row, features] of rows.entries()) {
    const start = starts[row] as number;
    const vector = new Float64Array(features.count);
    for (let at = 0; at < features.count; at++) vector[at] = rarities[columns[start + at] as number] as number;
    weigh(features, vector);
    values.set(vector, start);
  }
  return { starts, columns, values, index, rarities };
}
