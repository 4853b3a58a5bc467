import type { Value } from "../graph/graph.js";
import { type Budget, grouped, textCost, ValueError, valueLimits } from "./limits.js";

/** A running count of what one value holds, which throws as soon as that is too much. */
export class Size {
  #values = 0;
  #text = 0;

  addValues(count: number): void {
    this.#values += count;
    if (this.#values > valueLimits.totalValues) {
      throw new ValueError(`The value is too large: the limit is ${grouped(valueLimits.totalValues)} values in all`);
    }
  }

  addText(length: number): void {
    this.#text += length;
    if (this.#text > valueLimits.totalText) {
      throw new ValueError(`The value is too large: the limit is ${grouped(valueLimits.totalText)} characters in all`);
    }
  }

  add(part: Size): void {
    this.addValues(part.#values);
    this.addText(part.#text);
  }

  get cost(): number {
    return this.#values + textCost(this.#text);
  }
}

/**
 * Refuses a value that is too large to write out, without making anything. A value can share its parts, as `[a, a]`
 * does, and so be far larger written out than it is in memory. With a budget, its size is charged to it.
 *
 * @example
 * checkSize([1, 2, 3], createBudget(2)); // throws ValueError
 */
export function checkSize(value: Value, budget?: Budget): void {
  const size = new Size();
  count(value, size);
  budget?.spend(size.cost);
}

function count(value: Value, size: Size): void {
  if (typeof value === "string") size.addText(value.length);
  else if (Array.isArray(value)) {
    size.addValues(value.length);
    for (const item of value) count(item, size);
  } else if (typeof value === "object" && value !== null) {
    for (const name in value) {
      size.addValues(1);
      size.addText(name.length);
      count(value[name] as Value, size);
    }
  }
}
