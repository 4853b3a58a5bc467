import { mix } from "../tokens/hash.js";

/** Shuffles the first `length` items in place, the same way for the same seed. */
export function shuffle(items: Int32Array, seed: number, length = items.length): void {
  for (let at = length - 1; at > 0; at--) {
    const other = (mix(mix(mix(0x3c6ef372, seed), at), 1) >>> 0) % (at + 1);
    const item = items[at] as number;
    items[at] = items[other] as number;
    items[other] = item;
  }
}
