import { findRecords, MAX_RARITY, rarityAt, type WeightTable } from "../weights/table.js";
import { type Features, MOST_FEATURES } from "./features.js";

/** The value of a feature that every row has. */
const COMMONEST = 6;

/** A feature's inverse document frequency, on a scale from 0 (in every row) to `MAX_RARITY` (in one). */
export function rarity(rowsWithIt: number, rows: number): number {
  return Math.round(MAX_RARITY * (1 - Math.log(rowsWithIt) / Math.log(rows + 1)));
}

function normalize(values: Float64Array, start: number, end: number): void {
  let squares = 0;
  for (let at = start; at < end; at++) {
    const value = (values[at] as number) + COMMONEST;
    values[at] = value;
    squares += value * value;
  }
  const factor = Math.sqrt(0.5 / squares);
  for (let at = start; at < end; at++) (values[at] as number) *= factor;
}

/**
 * Turns each feature's rarity into its value, in place, so that words and pieces each have half of a unit
 * vector. Features that the model has never seen take their share too, which is why strange text scores low.
 */
export function weigh({ words, count }: Features, rarities: Float64Array): void {
  normalize(rarities, 0, words);
  normalize(rarities, words, count);
}

/** Room for the features of any text. One serves every classifier, as none is ever interrupted. */
const vector = { records: new Int32Array(MOST_FEATURES), values: new Float64Array(MOST_FEATURES) };

/** Each feature's record in a table, or -1, and its value. The result is overwritten by the next call. */
export function lookUp(table: WeightTable, features: Features): typeof vector {
  const { records, values } = vector;
  const { hashes, count } = features;
  findRecords(table, hashes, count, records);
  for (let at = 0; at < count; at++) {
    const record = records[at] as number;
    values[at] = record < 0 ? MAX_RARITY : rarityAt(table, record);
  }
  weigh(features, values);
  return vector;
}
