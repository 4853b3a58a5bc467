import { useSyncExternalStore } from "react";
import { type Area, read, write } from "./storage.js";

export interface Stored {
  get(): string | undefined;
  set(value: string | undefined): void;
  use(): string | undefined;
}

/** A remembered string that components can follow. Where the browser forbids storage, it lasts until a reload. */
export function stored(area: Area, name: string): Stored {
  const listeners = new Set<() => void>();
  let current = read(area, name);
  const get = (): string | undefined => current;
  function subscribe(listener: () => void): () => void {
    listeners.add(listener);
    return () => listeners.delete(listener);
  }
  return {
    get,
    set(value) {
      current = value;
      write(area, name, value);
      for (const listener of listeners) listener();
    },
    use: () => useSyncExternalStore(subscribe, get),
  };
}
