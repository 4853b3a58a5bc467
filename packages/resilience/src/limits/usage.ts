/** `count` calls in `per` milliseconds. */
export interface Rate {
  count: number;
  per: number;
}

interface Bucket extends Rate {
  spent: number;
}

/** Rates that are tracked at once. One that was forgotten starts again from the usage of the others. */
const MOST_RATES = 16;

/** The calls made through one throttle, as a token bucket for each rate that it was asked to keep. */
export class Usage {
  private readonly buckets: Bucket[] = [];
  private refilledAt = performance.now();

  /** Milliseconds until this rate allows another call. */
  waitFor(rate: Rate): number {
    this.refill();
    const { count, per, spent } = this.bucketOf(rate);
    return Math.max(0, ((spent + 1 - count) * per) / count);
  }

  /** A call counts against every rate. */
  spend(): void {
    for (const bucket of this.buckets) bucket.spent = Math.min(bucket.count, bucket.spent + 1);
  }

  refund(): void {
    for (const bucket of this.buckets) bucket.spent = Math.max(0, bucket.spent - 1);
  }

  private refill(): void {
    const now = performance.now();
    for (const bucket of this.buckets) {
      bucket.spent = Math.max(0, bucket.spent - ((now - this.refilledAt) * bucket.count) / bucket.per);
    }
    this.refilledAt = now;
  }

  private bucketOf({ count, per }: Rate): Bucket {
    const known = this.buckets.find((bucket) => bucket.count === count && bucket.per === per);
    if (known) return known;
    const spent = Math.min(count, Math.max(0, ...this.buckets.map((bucket) => bucket.spent)));
    const bucket = { count, per, spent };
    if (this.buckets.push(bucket) > MOST_RATES) this.buckets.shift();
    return bucket;
  }
}
