import { createContext } from "effection";

export interface ProgressEvent {
  /** Tells one call from another on the same connection. */
  token: string;
  effectId: string;
  coroutineId: string;
  value: unknown;
}

/**
 * Hears the progress of the calls made in this scope and below. If it throws, that call is cancelled and fails.
 * @example yield* ProgressContext.set(({ effectId, value }) => console.log(effectId, value));
 */
export const ProgressContext = createContext<(event: ProgressEvent) => void>("@earthcloud/transport.progress");
