import { createContext, type Operation, withResolvers } from "effection";

/** The request ids being dispatched, each with its end. */
export const InFlight = createContext<Map<string, Operation<void>>>("earthcloud.turns-in-flight", new Map());

/** Makes a repeat wait for the first turn, so that it finds that turn's record instead of calling the target again. */
export function* afterItsTwins<T>(requestId: string, operation: () => Operation<T>): Operation<T> {
  const running = yield* InFlight.expect();
  for (let first = running.get(requestId); first; first = running.get(requestId)) yield* first;
  const ended = withResolvers<void>();
  running.set(requestId, ended.operation);
  try {
    return yield* operation();
  } finally {
    running.delete(requestId);
    ended.resolve();
  }
}
