export type BackoffKind = "fixed" | "linear" | "exponential";

const LONGEST_MS = 30_000;

const FACTORS: Record<BackoffKind, (failures: number) => number> = {
  fixed: () => 1,
  linear: (failures) => failures,
  // The bound keeps the factor finite, since 0 × Infinity is not a number.
  exponential: (failures) => 2 ** Math.min(failures - 1, 64),
};

/**
 * A `delay` for `retry`: before retry n it waits d, d × n or d × 2^(n − 1), and never more than 30 seconds.
 * @example yield* retry({ retries: 4, delay: backoff("exponential", 100) }, () => send(message));
 */
export function backoff(kind: BackoffKind, delayMs: number): (error: unknown, failures: number) => number {
  if (!Object.hasOwn(FACTORS, kind)) throw new RangeError(`backoff must be fixed, linear or exponential, not ${kind}`);
  if (!(delayMs >= 0)) throw new RangeError(`delay must be 0 or more milliseconds, not ${delayMs}`);
  return (_error, failures) => Math.min(delayMs * FACTORS[kind](failures), LONGEST_MS);
}
