import type { Value } from "@earthcloud/pipeline-lang";
import type { Items } from "./items.js";
import type { Step } from "./plan.js";

/** The values of the program, or of a lambda for one item. */
export interface Frame {
  lambda: number;
  parent: Frame | undefined;
  /** Which item it is for. */
  position: number;
  /** How many frames of its lambda the run is sure to need, at least. */
  peers: number;
  cells: (Cell | undefined)[];
}

export interface Failure {
  reason: string;
  /** The module that failed, if one did. */
  module?: string;
  /** The nearest named value that it spoiled. */
  value?: string;
}

/** One evaluation of a node. It has ended when it has a value or a failure. */
export class Cell {
  value: Value | undefined = undefined;
  failure: Failure | undefined = undefined;
  /** What it waits for: to be looked at, its arguments, or the cell whose value it takes (an arm or a fallback). */
  phase: "new" | "arguments" | "source" = "new";
  needs: Cell[] = [];
  /** How many of `needs` have not ended. */
  pending = 0;
  waiters: Cell[] | undefined = undefined;
  /** Why its module failed, while it waits for the fallback. */
  reason: string | undefined = undefined;
  /** Of an `each`. */
  items: Items | undefined = undefined;
  /** The `each`, if this cell only stands for one of its items. */
  list: Cell | undefined = undefined;
  isRoot = false;

  constructor(
    readonly step: Step,
    readonly frame: Frame,
  ) {}

  /** Its name in a suspension: the node, then the position of the item in each lambda from the inside out. */
  get key(): string {
    let key = String(this.step.index);
    for (let frame = this.frame; frame.parent; frame = frame.parent) key += `/${frame.position}`;
    return key;
  }
}

export function describeFailure({ reason, module, value }: Failure, called = "Module"): string {
  if (module !== undefined) return `${called} '${module}' failed: ${reason}`;
  return value === undefined ? reason : `Computing '${value}' failed: ${reason}`;
}
