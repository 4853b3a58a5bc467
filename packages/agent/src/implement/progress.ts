import { createContext, type Operation } from "effection";

/** Where `reportProgress` sends its values. Whatever serves a call sets it in that call's scope. */
export const ProgressSinkContext = createContext<(value: unknown) => void>("@earthcloud/agent.progress-sink");

/**
 * Tells the caller of the running handler how far it has come. It does nothing when nobody listens.
 * @example yield* reportProgress({ done: 3, of: 10 });
 */
export function* reportProgress(value: unknown): Operation<void> {
  (yield* ProgressSinkContext.get())?.(value);
}
