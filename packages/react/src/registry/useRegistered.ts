import { useCallback, useSyncExternalStore } from "react";
import type { ComponentRegistry } from "./ComponentRegistry.js";

/** Reads something from a registry, and renders again when that changes. */
export function useRegistered<Value>(registry: ComponentRegistry, read: () => Value): Value {
  const subscribe = useCallback((listener: () => void) => registry.subscribe(listener), [registry]);
  return useSyncExternalStore(subscribe, read, read);
}
