import { MAX_RARITY } from "../weights/table.js";
import type { Features } from "./features.js";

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
