/** Numbers features from 0, in the order in which they are first met. It does the work of a `Map`, faster. */
export class FeatureColumns {
  /** The feature of each column. */
  readonly features: number[] = [];
  /** Pairs of a feature and its column plus one. */
  #slots = new Int32Array(2 ** 12);

  #slotOf(feature: number): number {
    const slots = this.#slots;
    const mask = slots.length - 2;
    let slot = (feature << 1) & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== feature) slot = (slot + 2) & mask;
    return slot;
  }

  #put(feature: number, column: number): void {
    const slot = this.#slotOf(feature);
    this.#slots[slot] = feature;
    this.#slots[slot + 1] = column + 1;
  }

  columnOf(feature: number): number {
    const known = this.#slots[this.#slotOf(feature) + 1] as number;
    if (known > 0) return known - 1;
    const column = this.features.push(feature) - 1;
    if (4 * column < this.#slots.length) this.#put(feature, column);
    else {
      this.#slots = new Int32Array(4 * this.#slots.length);
      for (const [at, each] of this.features.entries()) this.#put(each, at);
    }
    return column;
  }
}
