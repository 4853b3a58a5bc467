export type Outcome<T> = { value: T; error?: undefined } | { value?: undefined; error: unknown };

/** Values that rows ask for while they are in view. */
export interface Shelf<T> {
  peek(key: string): Outcome<T> | undefined;
  /** Loads the value unless it is held. A load that has not begun when its last watcher leaves is never made. */
  watch(key: string, load: () => Promise<T>, changed: () => void): () => void;
  /** Loads one watched value again. */
  retry(key: string): void;
  /** Drops what nobody watches, and loads the rest again. Those keep their old values meanwhile. */
  renew(): void;
}

interface Slot<T> {
  load: () => Promise<T>;
  watchers: Set<() => void>;
  outcome?: Outcome<T>;
  due: boolean;
  busy: boolean;
}

/** Runs at most `atOnce` loads, and keeps the `spare` values that were watched last. */
export function createShelf<T>({ atOnce, spare }: { atOnce: number; spare: number }): Shelf<T> {
  const slots = new Map<string, Slot<T>>();
  let running = 0;

  async function fill(slot: Slot<T>): Promise<void> {
    [slot.due, slot.busy] = [false, true];
    running++;
    slot.outcome = await slot.load().then(
      (value) => ({ value }),
      (error) => ({ error }),
    );
    slot.busy = false;
    running--;
    for (const changed of slot.watchers) changed();
    pump();
  }

  function pump(): void {
    for (const slot of slots.values()) {
      if (running < atOnce && slot.due && !slot.busy && slot.watchers.size > 0) void fill(slot);
    }
  }

  function keepIdle(count: number): void {
    const idle = [...slots].filter(([, slot]) => slot.watchers.size === 0);
    for (const [key] of idle.slice(0, Math.max(0, idle.length - count))) slots.delete(key);
  }

  return {
    peek: (key) => slots.get(key)?.outcome,
    watch(key, load, changed) {
      const slot = slots.get(key) ?? { load, watchers: new Set(), due: true, busy: false };
      if (slot.outcome?.error) slot.due = true;
      slot.watchers.add(changed);
      slots.delete(key);
      slots.set(key, slot);
      pump();
      return () => {
        slot.watchers.delete(changed);
        if (slot.watchers.size === 0 && !slot.outcome && !slot.busy) slots.delete(key);
        keepIdle(spare);
      };
    },
    retry(key) {
      const slot = slots.get(key);
      if (slot) slot.due = true;
      pump();
    },
    renew() {
      keepIdle(0);
      for (const slot of slots.values()) slot.due = true;
      pump();
    },
  };
}
