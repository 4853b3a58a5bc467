import { type Operation, scoped } from "effection";

export interface BreakerOptions {
  /** Failures in a row that open it. Default 3. */
  failures?: number;
  /** How long it stays open before one call may try again. Default 30,000. */
  restMs?: number;
  /** Runs with true after each failure that leaves it open, and with false after the success that closes it. */
  onChange?(open: boolean): Operation<void>;
}

export type Breaker = <T>(operation: () => Operation<T>) => Operation<T>;

/**
 * A circuit breaker: while something keeps failing, calls to it fail at once, with its last error as the cause.
 * @example const guarded = createBreaker(); yield* guarded(() => ask(question));
 */
export function createBreaker({ failures = 3, restMs = 30_000, onChange }: BreakerOptions = {}): Breaker {
  let inRow = 0;
  let restsUntil = 0;
  let cause: unknown;
  return function* (operation) {
    if (inRow >= failures) {
      const last = cause instanceof Error ? cause.message : String(cause);
      if (Date.now() < restsUntil) throw new Error(`not tried, after ${inRow} failures in a row (${last})`, { cause });
      restsUntil = Date.now() + restMs;
    }
    try {
      const value = yield* scoped(operation);
      const wasOpen = inRow >= failures;
      inRow = 0;
      if (wasOpen && onChange) yield* onChange(false);
      return value;
    } catch (error) {
      inRow++;
      restsUntil = Date.now() + restMs;
      cause = error;
      if (inRow >= failures && onChange) yield* onChange(true);
      throw error;
    }
  };
}
