import { action, type Operation } from "effection";

/** Lets the event loop serve whatever else is ready. */
export function nextTurn(): Operation<void> {
  return action((resolve) => {
    const immediate = setImmediate(resolve);
    return () => clearImmediate(immediate);
  });
}
