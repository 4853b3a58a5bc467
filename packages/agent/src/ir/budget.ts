import { fatal } from "./errors.js";
import { MOST_LEVELS } from "./validate.js";

const MOST_STEPS = 100_000;
/** Sizes count 1 for a character and this much for a value. */
export const VALUE_SIZE = 16;
const LARGEST = 2 ** 26;
const SIZE_OF_A_STEP = 1024;

interface Extent {
  size: number;
  levels: number;
}

/** What one evaluation may spend. Every method throws `LimitExceeded` when it is asked for too much. */
export interface Budget {
  step(): void;
  /** Pays in steps for copying or comparing this much, so that no step hides a long job. */
  work(size: number): void;
  /** A value's size as a tree: a part that is shared counts each time, as it would in JSON. */
  sizeOf(value: unknown): number;
  /** Gives back a value just built, if it is small and shallow enough. */
  built<Value>(value: Value): Value;
}

function tooDeep(): Error {
  return fatal("LimitExceeded", `The IR made a value nested more than ${MOST_LEVELS} levels deep.`);
}

export function createBudget(): Budget {
  const extents = new WeakMap<object, Extent>();
  let steps = 0;

  function spend(count: number): void {
    steps += count;
    if (steps > MOST_STEPS) throw fatal("LimitExceeded", `The IR took more than ${MOST_STEPS} steps.`);
  }

  function measure(value: unknown, level: number): Extent {
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) {
      return { size: VALUE_SIZE + (typeof value === "string" ? value.length : 0), levels: 0 };
    }
    const known = extents.get(value);
    if (known) return known;
    if (level >= MOST_LEVELS) throw tooDeep();
    // Recorded first, so that a cycle in a payload passed by reference ends the walk.
    extents.set(value, { size: VALUE_SIZE, levels: 1 });
    const extent = { size: VALUE_SIZE, levels: 1 };
    for (const part of Array.isArray(value) ? value : Object.entries(value).flat()) {
      const { size, levels } = measure(part, level + 1);
      extent.size += size;
      extent.levels = Math.max(extent.levels, levels + 1);
    }
    extents.set(value, extent);
    return extent;
  }

  return {
    step: () => spend(1),
    work: (size) => spend(size / SIZE_OF_A_STEP),
    sizeOf: (value) => measure(value, 0).size,
    built<Value>(value: Value): Value {
      const { size, levels } = measure(value, 0);
      if (levels > MOST_LEVELS) throw tooDeep();
      if (size > LARGEST) throw fatal("LimitExceeded", `The IR made a value larger than ${LARGEST} characters.`);
      return value;
    },
  };
}
