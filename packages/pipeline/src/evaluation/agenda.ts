import type { Value } from "@earthcloud/pipeline-lang";
import type { Observer } from "../engine/observer.js";
import { Cell, type Failure, type Frame } from "./cell.js";
import { type Plan, type Step, TOP } from "./plan.js";

/** Which cells wait for which, and which can go on. Nothing here recurses, so a chain may be of any length. */
export class Agenda {
  readonly top: Frame;
  /** What ended the run. */
  failure: Failure | undefined;
  unfinishedRoots = 0;
  private ready: Cell[] = [];
  private later: Cell[] = [];
  private taken = 0;

  constructor(
    private readonly plan: Plan,
    private readonly observer: Observer,
  ) {
    this.top = this.frame(TOP, undefined, 0);
  }

  frame(lambda: number, parent: Frame | undefined, position: number, peers = 1): Frame {
    return { lambda, parent, position, peers, cells: new Array(this.plan.sizes.get(lambda) ?? 0) };
  }

  /** The cell that has been able to go on for longest. */
  next(): Cell | undefined {
    if (this.taken === this.ready.length) {
      if (this.later.length === 0) return undefined;
      this.ready = this.later;
      this.later = [];
      this.taken = 0;
    }
    return this.ready[this.taken++];
  }

  schedule(cell: Cell): void {
    this.later.push(cell);
  }

  /** Gives a node its value in place of evaluating it. */
  preset(step: Step, frame: Frame, value: Value): void {
    const cell = new Cell(step, frame);
    frame.cells[step.slot] = cell;
    this.succeed(cell, value);
  }

  /** The node's cell as seen from this frame. Asking for it is what has it evaluated. */
  demand(step: Step, from: Frame): Cell {
    let frame = from;
    while (frame.lambda !== step.lambda) frame = frame.parent as Frame;
    let cell = frame.cells[step.slot];
    if (!cell) {
      cell = new Cell(step, frame);
      frame.cells[step.slot] = cell;
      this.schedule(cell);
    }
    return cell;
  }

  demandRoot(step: Step): void {
    const cell = this.demand(step, this.top);
    cell.isRoot = true;
    if (cell.value === undefined) this.unfinishedRoots++;
  }

  /** Whether the cell can go on now. If not, it is scheduled when all of `needs` have values, or fails with one. */
  awaitAll(cell: Cell, needs: Cell[]): boolean {
    cell.needs = needs;
    for (const need of needs) {
      if (need.value !== undefined) continue;
      if (need.failure) {
        if (cell.reason !== undefined) return true;
        this.fail(cell, need.failure);
        return false;
      }
      cell.pending++;
      if (need.waiters) need.waiters.push(cell);
      else need.waiters = [cell];
    }
    return cell.pending === 0;
  }

  succeed(cell: Cell, value: Value): void {
    const { step, waiters } = cell;
    cell.value = value;
    if (cell.frame.parent === undefined) this.observer.valueKnown(step.index, value, step.type);
    if (cell.isRoot) this.unfinishedRoots--;
    if (waiters) for (const waiter of waiters) if (--waiter.pending === 0) this.schedule(waiter);
    cell.waiters = undefined;
  }

  /** Fails all that needs the cell, at once, so that nothing more is started. A call that wants it as a fallback decides for itself. */
  fail(first: Cell, failure: Failure): void {
    const spoiled = [first];
    for (const cell of spoiled) {
      if (cell.failure) continue;
      cell.failure = failure;
      cell.items?.abandonOpen();
      failure.value ??= cell.step.name;
      if (cell.isRoot) this.failure ??= failure;
      if (cell.list) spoiled.push(cell.list);
      for (const waiter of cell.waiters ?? []) {
        if (waiter.reason === undefined) spoiled.push(waiter);
        else this.schedule(waiter);
      }
    }
  }
}
