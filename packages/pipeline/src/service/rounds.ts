import { action, createQueue, type Operation, resource, spawn, type WithResolvers, withResolvers } from "effection";

/** The end of the event loop's turn, by when every request that arrived in it has been read. */
const endOfTurn = (): Operation<void> =>
  action((resolve) => {
    const immediate = setImmediate(resolve);
    return () => clearImmediate(immediate);
  });

/**
 * Lets many callers share one piece of work. The function that it gives asks for a round of `work` that begins after
 * the call, and its operation waits for that round to end. One round runs at a time.
 */
export function useRounds(work: () => Operation<void>): Operation<() => Operation<void>> {
  return resource(function* (provide) {
    const asked = createQueue<WithResolvers<void>, never>();
    let next: WithResolvers<void> | undefined;
    yield* spawn(function* () {
      while (true) {
        const { value: round } = yield* asked.next();
        yield* endOfTurn();
        next = undefined;
        try {
          yield* work();
          round.resolve();
        } catch (error) {
          round.reject(error as Error);
        }
      }
    });
    yield* provide(() => {
      if (next) return next.operation;
      next = withResolvers();
      asked.add(next);
      return next.operation;
    });
  });
}
