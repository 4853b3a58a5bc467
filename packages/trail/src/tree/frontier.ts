import { EMPTY_ROOT, nodeHash } from "./hashes.js";

/** The root over complete subtrees that are given left to right, each smaller than the last. */
export function joinPeaks(peaks: readonly string[]): string {
  return peaks.length === 0 ? EMPTY_ROOT : peaks.reduceRight((right, left) => nodeHash(left, right));
}

/** The right edge of a Merkle tree: the roots of its complete subtrees, which are all that growing it needs. */
export class Frontier {
  readonly #peaks: string[];
  #size: number;

  constructor(size = 0, peaks: readonly string[] = []) {
    this.#size = size;
    this.#peaks = [...peaks];
  }

  get size(): number {
    return this.#size;
  }

  get root(): string {
    return joinPeaks(this.#peaks);
  }

  copy(): Frontier {
    return new Frontier(this.#size, this.#peaks);
  }

  /** Adds a leaf, and gives the roots of the complete subtrees that end with it: of 1 leaf, of 2, of 4 and so on. */
  push(leaf: string): string[] {
    const completed = [leaf];
    let top = leaf;
    for (let count = this.#size++; count % 2 === 1; count = (count - 1) / 2) {
      top = nodeHash(this.#peaks.pop() ?? "", top);
      completed.push(top);
    }
    this.#peaks.push(top);
    return completed;
  }
}
