import { type Operation, scoped } from "effection";

/**
 * The operation's result or, if it throws, that of `otherwise`, which starts once the first has been cleaned up.
 * @example const answer = yield* fallback(() => askOnline(question), () => askOffline(question));
 */
export function* fallback<T, U = T>(
  operation: () => Operation<T>,
  otherwise: (error: unknown) => Operation<U>,
): Operation<T | U> {
  try {
    return yield* scoped(operation);
  } catch (error) {
    return yield* otherwise(error);
  }
}
