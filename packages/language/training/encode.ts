import { BUCKETS, type Header, STEPS_PER_NAT } from "../src/detection/table.js";

export interface Weight {
  hash: number;
  /** The language's place in its group. */
  language: number;
  nats: number;
}

/** The file that `decodeTable` reads. */
export function encodeTable(header: Header, weights: Weight[]): Buffer {
  const buckets = Array.from({ length: BUCKETS }, (): number[] => []);
  for (const { hash, language, nats } of weights) {
    const steps = Math.max(-512, Math.min(511, Math.round(nats * STEPS_PER_NAT)));
    if (steps !== 0) buckets[hash & 0xffff]?.push((hash & 0xffff0000) | (language << 10) | (steps & 0x3ff));
  }
  const starts = new Uint32Array(BUCKETS + 1);
  for (const [index, { length }] of buckets.entries()) starts[index + 1] = (starts[index] ?? 0) + length;
  const entries = Int32Array.from(buckets.flatMap((bucket) => bucket.sort((a, b) => a - b)));
  const json = JSON.stringify(header);
  const padded = Buffer.from(json + " ".repeat(-Buffer.byteLength(json) & 3));
  return Buffer.concat(
    [Uint32Array.of(padded.length), padded, starts, entries].map(
      (part) => new Uint8Array(part.buffer, part.byteOffset, part.byteLength),
    ),
  );
}
