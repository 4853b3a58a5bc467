/** The upper bounds, in seconds, of the buckets that are exported. */
export const BOUNDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30, 60];

/** Each of the finer steps, for percentiles, is this much wider than the last: its middle is within 5% of its ends. */
const GROWTH = 1.1;
const [SHORTEST, LONGEST] = [1e-6, 1e6];

/**
 * The values of one series, in constant memory.
 * @example const p95 = Tally.merge([monday, tuesday]).percentile(95);
 */
export class Tally {
  /** A counter's total, a gauge's last value, or the sum of a histogram's values. */
  value = 0;
  count = 0;
  private readonly counts = BOUNDS.map(() => 0);
  private readonly steps = new Map<number, number>();

  static merge(parts: readonly Tally[]): Tally {
    const all = new Tally();
    for (const { value, count, counts, steps } of parts) {
      all.value += value;
      all.count += count;
      for (const [n, inside] of counts.entries()) all.counts[n] = (all.counts[n] ?? 0) + inside;
      for (const [step, inside] of steps) all.steps.set(step, (all.steps.get(step) ?? 0) + inside);
    }
    return all;
  }

  observe(seconds: number): void {
    this.value += seconds;
    this.count++;
    const bucket = BOUNDS.findIndex((bound) => seconds <= bound);
    if (bucket >= 0) this.counts[bucket] = (this.counts[bucket] ?? 0) + 1;
    const step = Math.round(Math.log(Math.min(Math.max(seconds, SHORTEST), LONGEST)) / Math.log(GROWTH));
    this.steps.set(step, (this.steps.get(step) ?? 0) + 1);
  }

  /** Each bound, with the number of values at or below it. */
  buckets(): [bound: number, count: number][] {
    let below = 0;
    return BOUNDS.map((bound, n) => {
      below += this.counts[n] ?? 0;
      return [bound, below];
    });
  }

  /** By nearest rank, to within 5%; 0 if there are no values. */
  percentile(percent: number): number {
    let left = Math.ceil((percent * this.count) / 100);
    for (const [step, inside] of [...this.steps].sort(([a], [b]) => a - b)) {
      left -= inside;
      if (left <= 0) return GROWTH ** step;
    }
    return 0;
  }
}
