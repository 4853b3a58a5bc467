import type { WeightTable } from "./table.js";

/** Trained weights, as parallel lists. `worth` says how much would be lost without each. */
export interface WeightList {
  features: number[];
  labels: number[];
  values: number[];
  worth: number[];
}

const RECORDS_PER_BUCKET = 3;

export function emptyWeights(): WeightList {
  return { features: [], labels: [], values: [], worth: [] };
}

export function addWeight(list: WeightList, feature: number, label: number, value: number, worth: number): void {
  list.features.push(feature);
  list.labels.push(label);
  list.values.push(value);
  list.worth.push(worth);
}

/** The least worth among the `most` weights of greatest worth, or 0 if there are no more than that. */
export function leastWorth({ worth }: WeightList, most: number): number {
  return worth.length > most ? (Float64Array.from(worth).sort()[worth.length - most] as number) : 0;
}

/** Keeps the `most` weights of greatest worth, rounds them to whole units, and lays them out as a table. */
export function packWeights(
  list: WeightList,
  labelCount: number,
  most: number,
  rarityOf: (feature: number) => number = () => 0,
): WeightTable {
  const { features, labels, values, worth } = list;
  const least = leastWorth(list, most);
  const labelBits = Math.max(1, Math.ceil(Math.log2(labelCount)));
  const largest = values.reduce((max, value) => Math.max(max, Math.abs(value)), 0);
  const scale = (largest || 1) / (2 ** (15 - labelBits) - 1);

  const records = new Map<number, number[]>();
  let size = 0;
  for (const [at, feature] of features.entries()) {
    const units = Math.round((values[at] as number) / scale);
    if (units === 0 || (worth[at] as number) < least) continue;
    const record = records.get(feature) ?? [];
    if (record.length === 0) records.set(feature, record);
    size += record.push((units << labelBits) | (labels[at] as number)) === 1 ? 3 : 1;
  }

  const bucketCount = 2 ** Math.max(0, Math.ceil(Math.log2(records.size / RECORDS_PER_BUCKET)));
  const mask = bucketCount - 1;
  // Longer records belong to commoner features, so they go first in their bucket.
  const ordered = [...records].sort(([a, one], [b, other]) => (a & mask) - (b & mask) || other.length - one.length);
  const buckets = new Uint32Array(bucketCount + 1);
  const cells = new Int16Array(size);
  let end = 0;
  let bucket = 0;
  for (const [feature, record] of ordered) {
    while (bucket < (feature & mask)) buckets[++bucket] = end;
    cells.set([feature >> 16, (rarityOf(feature) << 11) | record.length, ...record], end);
    end += 2 + record.length;
  }
  buckets.fill(end, bucket + 1);
  return { buckets, cells, labelBits, scale };
}
