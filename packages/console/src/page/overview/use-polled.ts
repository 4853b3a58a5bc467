import { type DependencyList, useEffect } from "react";
import { type Load, useLoad } from "../kit/index.js";

const PAUSE_MS = 5000;

/** Loads again a little after each answer, while the tab is visible, and as soon as it becomes so. */
export function usePolled<T>(load: (signal: AbortSignal) => Promise<T>, deps: DependencyList): Load<T> {
  const loaded = useLoad(load, deps);
  const { loading, reload } = loaded;
  useEffect(() => {
    if (loading) return;
    const refresh = (): void => {
      if (!document.hidden) reload();
    };
    const timer = setTimeout(refresh, PAUSE_MS);
    document.addEventListener("visibilitychange", refresh);
    return () => {
      clearTimeout(timer);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, [loading, reload]);
  return loaded;
}
