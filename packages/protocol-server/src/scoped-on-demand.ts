import { type Effect, type Operation, scoped } from "effection";

type Steps<T> = Iterator<Effect<unknown>, T, unknown>;
type Step<T> = IteratorResult<Effect<unknown>, T>;

/** Goes on with steps that have been begun: `take` gives the one that is due. */
function resume<T>(steps: Steps<T>, take: () => Step<T>): Operation<T> {
  let begun = false;
  const resumed: Steps<T> = {
    next(value: unknown): Step<T> {
      if (begun) return steps.next(value);
      begun = true;
      return take();
    },
    throw: steps.throw?.bind(steps),
    return: steps.return?.bind(steps),
  };
  return { [Symbol.iterator]: () => resumed };
}

/**
 * Like `scoped`, but an operation that only computes gets no scope: without an effect it cannot have started
 * anything, and a scope is most of the cost of a call.
 */
export function* scopedOnDemand<T>(operation: Operation<T>): Operation<T> {
  const steps = operation[Symbol.iterator]();
  const first = steps.next();
  if (first.done) return first.value;
  let entered = false;
  function enter(): Step<T> {
    entered = true;
    return first;
  }
  try {
    return yield* scoped(() => resume(steps, enter));
  } finally {
    // Halted while the scope was being made. The operation has begun, so its `finally` blocks are still owed.
    if (!entered) yield* scoped(() => resume(steps, () => steps.return?.() ?? { done: true, value: undefined as T }));
  }
}
