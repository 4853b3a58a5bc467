import { useCallback, useRef, useSyncExternalStore } from "react";
import type { Outcome, Shelf } from "./shelf.js";

/** The value of `key`, loaded through the shelf for as long as the component is mounted. */
export function useShelved<T>(shelf: Shelf<T>, key: string, load: () => Promise<T>): Outcome<T> | undefined {
  const latest = useRef(load);
  latest.current = load;
  const subscribe = useCallback((changed: () => void) => shelf.watch(key, latest.current, changed), [shelf, key]);
  return useSyncExternalStore(subscribe, () => shelf.peek(key));
}
