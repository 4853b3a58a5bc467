import { type Operation, type WithResolvers, withResolvers } from "effection";

export type Lock = <T>(body: () => Operation<T>) => Operation<T>;

/** Runs bodies one at a time, in order of arrival. One that is halted, waiting or running, gives up its place. */
export function createLock(): Lock {
  const line = new Set<WithResolvers<void>>();
  return function* (body) {
    const turn = withResolvers<void>();
    line.add(turn);
    try {
      if (line.size > 1) yield* turn.operation;
      return yield* body();
    } finally {
      line.delete(turn);
      line.values().next().value?.resolve();
    }
  };
}
