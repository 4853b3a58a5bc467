import { useSyncExternalStore } from "react";

function query(): MediaQueryList | undefined {
  return globalThis.window?.matchMedia?.("(prefers-reduced-motion: reduce)");
}

export function prefersReducedMotion(): boolean {
  return query()?.matches ?? false;
}

function subscribe(listener: () => void): () => void {
  const list = query();
  list?.addEventListener?.("change", listener);
  return () => list?.removeEventListener?.("change", listener);
}

/** Follows the reader's setting as it changes. */
export function useReducedMotion(): boolean {
  return useSyncExternalStore(subscribe, prefersReducedMotion, () => false);
}
