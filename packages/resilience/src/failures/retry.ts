import { type Operation, scoped } from "effection";
import { pause } from "../timer.js";

export interface RetryOptions {
  /** Tries after the first. */
  retries: number;
  /** Milliseconds to wait after failure number `failures`, counted from 1; `undefined` gives up at once. */
  delay?(error: unknown, failures: number): number | undefined;
}

/**
 * Runs the operation again while it throws, and throws its last error.
 * @example yield* retry({ retries: 2, delay: (_, failures) => 500 * failures }, () => send(message));
 */
export function* retry<T>({ retries, delay = () => 0 }: RetryOptions, operation: () => Operation<T>): Operation<T> {
  for (let failures = 1; ; failures++) {
    try {
      return yield* scoped(operation);
    } catch (error) {
      const wait = failures <= retries ? delay(error, failures) : undefined;
      if (wait === undefined) throw error;
      yield* pause(wait);
    }
  }
}
