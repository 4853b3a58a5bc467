/**
 * A value that does not fit its type, a computation with no answer, or a limit that would be passed.
 *
 * @example
 * try { decode("1", { kind: "int" }, "n"); } catch (error) { error instanceof ValueError; } // true
 */
export class ValueError extends Error {
  override readonly name = "ValueError";
  readonly code = "invalid_request";
}

/**
 * How large values may be. Text is measured in UTF-16 units.
 *
 * @example
 * if (count > valueLimits.listItems) throw new Error("Too many");
 */
export const valueLimits = Object.freeze({
  listItems: 1_000_000,
  stringLength: 16_000_000,
  /** Levels of JSON that has no declared type. */
  nesting: 256,
  /** Of one input, output, argument or result: its values at every level, and all its text. */
  totalValues: 10_000_000,
  totalText: 64_000_000,
  /** The default of `createBudget`. */
  work: 30_000_000,
});

/** The work that is left to a run. A unit is about one value made or visited, or eight characters. */
export interface Budget {
  /** Throws `ValueError` once more has been spent than there was. */
  spend(units: number): void;
}

/**
 * Makes the budget that all the computations of one run share.
 *
 * @example
 * const budget = createBudget(10);
 * budget.spend(11); // throws ValueError
 */
export function createBudget(units: number = valueLimits.work): Budget {
  let left = units;
  return {
    spend(spent: number): void {
      left -= spent;
      if (left < 0)
        throw new ValueError(`The run is too large: it passes the limit of ${grouped(units)} units of work`);
    },
  };
}

/** What a list or a record costs beside its contents. */
export const CONTAINER_COST = 3;

export function textCost(length: number): number {
  return 1 + Math.floor(length / 8);
}

/** Call before making a list of this length. */
export function reserveList(length: number, budget: Budget): void {
  if (length > valueLimits.listItems) {
    throw new ValueError(`The list is too long: the limit is ${grouped(valueLimits.listItems)} items`);
  }
  budget.spend(length + CONTAINER_COST);
}

export function checkStringLength(length: number): void {
  if (length > valueLimits.stringLength) {
    throw new ValueError(`The string is too long: the limit is ${grouped(valueLimits.stringLength)} characters`);
  }
}

/** Call before making a string of this length. */
export function reserveString(length: number, budget: Budget): void {
  checkStringLength(length);
  budget.spend(textCost(length));
}

export function grouped(count: number): string {
  return count.toLocaleString("en-US");
}
