import { action, type Operation } from "effection";
import type { PortRunOptions } from "../port.js";
import { nextTurn } from "../session/allowance.js";

/** The engine computes in slices, so a run is at rest only when this many turns of the event loop bring no news. */
const QUIET_TURNS = 4;

/** Holds a run's calls until they are let through, and knows when the run can do no more by itself. */
export class Gate {
  private readonly held = new Set<{ node: number; pass(): void }>();
  /** A call in a lambda comes once for each item, and all of them belong to one batch. */
  private readonly passed = new Set<number>();
  private readonly watchers = new Set<() => void>();
  private isOpen = false;
  private isOver = false;
  private underWay = 0;
  private news = 0;

  /** The calls that the next batch would make. */
  get waiting(): number[] {
    return [...new Set([...this.held].map(({ node }) => node))].sort((a, b) => a - b);
  }

  /** Adds the gate to a run's options. */
  around(options: PortRunOptions): PortRunOptions {
    return {
      executionId: options.executionId,
      beforeCall: (node) => this.hold(node),
      onValue: (node, value) => {
        options.onValue(node, value);
        this.changed();
      },
      onEvent: (event) => {
        options.onEvent(event);
        if (event.type === "module:start") this.underWay++;
        if (event.type === "module:complete" || event.type === "module:failed") this.underWay--;
        this.changed();
      },
    };
  }

  /** Lets through the calls that wait now, or every call from now on. */
  release(until: "batch" | "end"): void {
    this.isOpen ||= until === "end";
    const batch = [...this.held];
    this.held.clear();
    for (const { node } of batch) this.passed.add(node);
    for (const { pass } of batch) pass();
  }

  /** The run has ended, or was halted. */
  close(): void {
    this.isOver = true;
    this.changed();
  }

  /** Waits until the run is over, or all that it can still do is held here. */
  *rest(): Operation<void> {
    let quiet = 0;
    while (!this.isOver && quiet < QUIET_TURNS) {
      const { news } = this;
      const seemsAtRest = this.underWay === 0 && this.held.size > 0;
      yield* seemsAtRest ? nextTurn() : this.change();
      quiet = news === this.news ? quiet + 1 : 0;
    }
  }

  private *hold(node: number): Operation<void> {
    if (this.isOpen || this.passed.has(node)) return;
    yield* action<void>((pass) => {
      const call = { node, pass };
      this.held.add(call);
      this.changed();
      return () => this.held.delete(call);
    });
  }

  private change(): Operation<void> {
    return action((resolve) => {
      this.watchers.add(resolve);
      return () => this.watchers.delete(resolve);
    });
  }

  private changed(): void {
    this.news++;
    for (const watcher of [...this.watchers]) watcher();
  }
}
