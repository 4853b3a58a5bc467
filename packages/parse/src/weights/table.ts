/**
 * Sparse weights from hashed features to labels, used in place as they lie in a model file.
 *
 * A feature's low bits choose a bucket: a run of records in `cells`. A record is the feature's high 16 bits, then its
 * number of weights (11 bits) with its rarity (5 bits), then a cell for each weight: the label in the low `labelBits`
 * bits, and the weight, in units of `scale`, in the rest.
 */
export interface WeightTable {
  buckets: Uint32Array;
  cells: Int16Array;
  labelBits: number;
  scale: number;
}

export const MAX_LABELS = 1024;
export const MAX_RARITY = 31;

/** Where a feature's record is, or -1 if the table has none. */
export function findRecord({ buckets, cells }: WeightTable, feature: number): number {
  const bucket = feature & (buckets.length - 2);
  const check = feature >> 16;
  const end = buckets[bucket + 1] as number;
  for (let at = buckets[bucket] as number; at < end; at += 2 + ((cells[at + 1] as number) & 0x7ff)) {
    if (cells[at] === check) return at;
  }
  return -1;
}

/** Where `findRecords` puts what it reads only to have it fetched, so that the reading is not optimised away. */
const fetched = new Int32Array(1);

/**
 * Does `findRecord` for the first `count` features. Most of a search is waiting for memory, so two passes without
 * branches first ask for every bucket and then for its first cell, which lets the processor wait for many at once.
 */
export function findRecords(table: WeightTable, features: Int32Array, count: number, records: Int32Array): void {
  const { buckets, cells } = table;
  const mask = buckets.length - 2;
  const last = cells.length - 1;
  for (let at = 0; at < count; at++) records[at] = buckets[(features[at] as number) & mask] as number;
  let sum = 0;
  for (let at = 0; at < count; at++) sum ^= cells[Math.min(records[at] as number, last)] as number;
  fetched[0] = sum;
  for (let at = 0; at < count; at++) records[at] = findRecord(table, features[at] as number);
}

/** How rare the feature was in training, from 0 to `MAX_RARITY`. */
export function rarityAt({ cells }: WeightTable, record: number): number {
  return ((cells[record + 1] as number) >> 11) & MAX_RARITY;
}

/** Adds a record's weights, times `factor`, to the score of each label. */
export function addRecord(table: WeightTable, record: number, factor: number, scores: Float64Array): void {
  const { cells, labelBits } = table;
  const mask = (1 << labelBits) - 1;
  const unit = factor * table.scale;
  const end = record + 2 + ((cells[record + 1] as number) & 0x7ff);
  for (let at = record + 2; at < end; at++) {
    const cell = cells[at] as number;
    (scores[cell & mask] as number) += (cell >> labelBits) * unit;
  }
}
