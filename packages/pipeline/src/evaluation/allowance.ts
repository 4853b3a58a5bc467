import type { Value } from "@earthcloud/pipeline-lang";
import { type Budget, checkSize, ValueError, valueLimits } from "@earthcloud/pipeline-lang/runtime";

/** What any run may do, in units of work. */
const BASE = 8_000_000;
/** What it may do besides, for each unit of data that it is given. */
const FOR_EACH_GIVEN = 32;

/**
 * The work that is left to a run. It grows with the data that the run is given, up to `valueLimits.work`, so large
 * inputs have room while a program that inflates a small one is stopped early.
 */
export class Allowance implements Budget {
  spent = 0;
  private limit = BASE;
  private readonly earning: Budget = {
    spend: (units): void => {
      this.limit = Math.min(valueLimits.work, this.limit + units * FOR_EACH_GIVEN);
    },
  };

  /** `given` is what the run began with. Few runs need more than the base, so it is measured only then. */
  constructor(private given: (() => Value[]) | undefined) {}

  spend(units: number): void {
    this.spent += units;
    if (this.spent <= this.limit) return;
    const given = this.given?.() ?? [];
    this.given = undefined;
    for (const value of given) this.earn(value);
    if (this.spent <= this.limit) return;
    throw new ValueError(
      `The run is too large: it passes the limit of ${this.limit.toLocaleString("en-US")} units of work`,
    );
  }

  /** For data that came from outside the run. */
  earn(value: Value): void {
    checkSize(value, this.earning);
  }
}
