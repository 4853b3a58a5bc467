import { type Operation, race } from "effection";
import { pause } from "../timer.js";

export class TimeoutError extends Error {
  override readonly name = "TimeoutError";
  readonly code = "unavailable";
}

/**
 * Halts the operation, and throws `TimeoutError`, if it has not finished in time.
 * @example const answer = yield* timeout(5000, () => ask(question));
 */
export function timeout<T>(ms: number, operation: () => Operation<T>): Operation<T> {
  function* expire(): Operation<never> {
    yield* pause(ms);
    throw new TimeoutError(`no answer within ${ms} ms`);
  }
  return race([operation(), expire()]);
}
