/** A token bucket that starts full. Its whole state is the time at which it will be full again. */
export interface Bucket {
  name: string;
  /** Milliseconds for one token to come back. */
  interval: number;
  burst: number;
}

/** The wait of each bucket in milliseconds. If all are 0 each has given a token; otherwise none has. */
export type Waits = number[];

const SWEEP_MS = 10_000;
const MOST = 100_000;
/** Sums of intervals are not exact. */
const SLACK_MS = 1e-3;

/** Buckets in this process. One that is full again is forgotten, which loses nothing. */
export class LocalBuckets {
  readonly #fullAt = new Map<string, number>();
  #sweptAt = 0;

  get size(): number {
    return this.#fullAt.size;
  }

  take(buckets: Bucket[], now = performance.now()): Waits {
    if (now - this.#sweptAt >= SWEEP_MS || this.size >= MOST) this.#sweep(now);
    const debts = buckets.map(({ name }) => Math.max(0, (this.#fullAt.get(name) ?? 0) - now));
    const waits = buckets.map(({ interval, burst }, n) => {
      const wait = (debts[n] as number) - interval * (burst - 1);
      return wait > SLACK_MS ? wait : 0;
    });
    if (waits.every((wait) => wait === 0))
      for (const [n, { name, interval }] of buckets.entries())
        this.#fullAt.set(name, now + (debts[n] as number) + interval);
    return waits;
  }

  /** Past the bound the oldest go too, a tenth at once so that sweeps stay rare. */
  #sweep(now: number): void {
    this.#sweptAt = now;
    const crowded = this.size >= MOST;
    for (const [name, fullAt] of this.#fullAt) if (fullAt <= now) this.#fullAt.delete(name);
    if (!crowded) return;
    for (const name of this.#fullAt.keys()) {
      if (this.size <= MOST * 0.9) break;
      this.#fullAt.delete(name);
    }
  }
}
