import { action, type Operation } from "effection";

/** `setTimeout` fires at once when given more than this. */
const LONGEST_MS = 2 ** 31 - 1;

/** A timer of any length. Returns the function that cancels it. */
export function after(ms: number, callback: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const start = (left: number): void => {
    timer = left > LONGEST_MS ? setTimeout(start, LONGEST_MS, left - LONGEST_MS) : setTimeout(callback, left);
  };
  start(ms);
  return () => clearTimeout(timer);
}

/** Effection's `sleep`, for any length. */
export function pause(ms: number): Operation<void> {
  return action((resolve) => after(ms, resolve));
}
