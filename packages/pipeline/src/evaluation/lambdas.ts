import type { Node, Value } from "@earthcloud/pipeline-lang";
import { type Budget, valueLimits } from "@earthcloud/pipeline-lang/runtime";
import type { Agenda } from "./agenda.js";
import { Cell } from "./cell.js";
import { Items } from "./items.js";
import { type Plan, type Step, TOP } from "./plan.js";

/** Items that wait for an input stay in memory, so past this many the rest of their lists wait for the resume. */
const MOST_BLOCKED = 10_000;

/** Evaluates the bodies of `each` nodes, in a frame for each item, for a bounded number of items at once. */
export class Lambdas {
  private readonly count = { open: 0 };
  private blocked = 0;
  /** The lists with items still to start. */
  private readonly unstarted = new Set<Cell>();

  constructor(
    private readonly plan: Plan,
    private readonly agenda: Agenda,
  ) {}

  /** Starts as many items as there is room for, or ends the cell if all have finished. */
  advance(cell: Cell, list: Value[], budget: Budget): void {
    const { agenda, plan } = this;
    const { item, body } = cell.step.node as Node & { kind: "each" };
    const isRepeated = cell.step.isCertain && cell.step.args[0]?.lambda === TOP;
    const peers = list.length * (isRepeated ? cell.frame.peers : 1);
    if (!cell.items) {
      // Long lists within long lists, which no run could finish, are refused before their work is done.
      budget.spend(peers > valueLimits.work ? peers : list.length);
      cell.items = new Items(list, this.count);
    }
    const { items } = cell;
    for (let position = items.take(); position !== undefined && !cell.failure; position = items.take()) {
      const frame = agenda.frame(item, cell.frame, position, peers);
      agenda.preset(plan.steps[item] as Step, frame, list[position] as Value);
      const watcher = new Cell(cell.step, frame);
      watcher.list = cell;
      watcher.phase = "source";
      if (agenda.awaitAll(watcher, [agenda.demand(plan.steps[body] as Step, frame)])) agenda.schedule(watcher);
    }
    if (items.hasMore) this.unstarted.add(cell);
    else this.unstarted.delete(cell);
    if (items.isFinished) agenda.succeed(cell, items.results);
  }

  finishItem(watcher: Cell, cell: Cell, value: Value, budget: Budget): void {
    if (cell.failure) return;
    const items = cell.items as Items;
    items.finish(watcher.frame.position, value);
    this.advance(cell, items.list, budget);
  }

  /**
   * For when nothing can go on: every open item waits for a missing input, but those after them may have calls that
   * are ready. Gives whether there are any to try.
   */
  passBlockedItems(): boolean {
    if (!this.plan.hasCallInLambda || this.unstarted.size === 0 || this.blocked >= MOST_BLOCKED) return false;
    for (const cell of this.unstarted) {
      this.blocked += cell.items?.abandonOpen() ?? 0;
      this.agenda.schedule(cell);
    }
    this.unstarted.clear();
    return true;
  }
}
