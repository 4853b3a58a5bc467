import { addRecord, type WeightTable } from "./table.js";

/** Adds to each label's score the weights of the first `count` records, each times its factor. It skips a record of -1. */
export type AddRecords = (records: Int32Array, factors: Float64Array, count: number, scores: Float64Array) => void;

/** A record with this many weights fills `2 ** SHIFT` cells or more, so its place shifted right is its alone. */
const SHIFT = 5;
const LONG = 2 ** SHIFT - 2;

/** The long records as rows with a weight for every label. Row 0 is empty. */
function spread(
  { cells, labelBits }: WeightTable,
  width: number,
): { rows: Int16Array; rowAt: Int32Array; long: number } {
  const long = Math.max(LONG, width / 4);
  const sizeOf = (record: number): number => (cells[record + 1] as number) & 0x7ff;
  const records: number[] = [];
  for (let at = 0; at < cells.length; at += 2 + sizeOf(at)) if (sizeOf(at) >= long) records.push(at);
  const rows = new Int16Array((records.length + 1) * width);
  const rowAt = new Int32Array((cells.length >> SHIFT) + 1);
  for (const [place, record] of records.entries()) {
    const row = (place + 1) * width;
    rowAt[record >> SHIFT] = row;
    for (let at = record + 2, end = at + sizeOf(record); at < end; at++) {
      rows[row + ((cells[at] as number) & ((1 << labelBits) - 1))] = (cells[at] as number) >> labelBits;
    }
  }
  return { rows, rowAt, long };
}

/** Up to four rows that are yet to be added, and the factor of each. */
const waiting = new Int32Array(4);
const units = new Float64Array(4);

function addWaiting(rows: Int16Array, width: number, scores: Float64Array): void {
  const [a, b, c, d] = [waiting[0] as number, waiting[1] as number, waiting[2] as number, waiting[3] as number];
  const [p, q, r, s] = [units[0] as number, units[1] as number, units[2] as number, units[3] as number];
  for (let label = 0; label < width; label++) {
    // `| 0` spares a check for overflow at each place.
    const half = (rows[(a + label) | 0] as number) * p + (rows[(b + label) | 0] as number) * q;
    const rest = (rows[(c + label) | 0] as number) * r + (rows[(d + label) | 0] as number) * s;
    (scores[label] as number) += half + rest;
  }
}

/**
 * Gives a function that does the work of `addRecord` for many records. A few common features hold nine tenths of the
 * weights that a text uses, so theirs are spread into rows, which can be added four at a time.
 */
export function recordAdding(table: WeightTable, width: number): AddRecords {
  const { cells, scale } = table;
  const { rows, rowAt, long } = spread(table, width);
  return (records, factors, count, scores) => {
    let held = 0;
    for (let at = 0; at < count; at++) {
      const record = records[at] as number;
      if (record < 0) continue;
      if (((cells[record + 1] as number) & 0x7ff) < long) {
        addRecord(table, record, factors[at] as number, scores);
        continue;
      }
      waiting[held] = rowAt[record >> SHIFT] as number;
      units[held] = (factors[at] as number) * scale;
      held = (held + 1) & 3;
      if (held === 0) addWaiting(rows, width, scores);
    }
    if (held === 0) return;
    waiting.fill(0, held);
    addWaiting(rows, width, scores);
  };
}
