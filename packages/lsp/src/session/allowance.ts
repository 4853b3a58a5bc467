import { action, type Operation, sleep } from "effection";
import { BURST_MS } from "./limits.js";

/** Waits until the event loop has done what is scheduled already. */
export function nextTurn(): Operation<void> {
  return action((resolve) => {
    const immediate = setImmediate(resolve);
    return () => clearImmediate(immediate);
  });
}

/** The event-loop time that a connection may still use: a bucket of `BURST_MS`, refilled at `share` of the clock. */
export class Allowance {
  private balance = BURST_MS;
  private updatedAt: number;
  private isCharging = false;

  constructor(
    private readonly share: number,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.updatedAt = now();
  }

  /** Counts from now until the running code, and the promises that it settles, let go of the event loop. */
  charge(): void {
    if (this.isCharging) return;
    this.isCharging = true;
    this.update(0);
    const began = this.now();
    queueMicrotask(() =>
      process.nextTick(() => {
        this.isCharging = false;
        this.update(this.now() - began);
      }),
    );
  }

  /** How long it must rest before its next message. */
  get restMs(): number {
    this.update(0);
    return Math.max(0, -this.balance / this.share);
  }

  *rest(): Operation<void> {
    for (let ms = this.restMs; ms > 0; ms = this.restMs) yield* sleep(Math.ceil(ms));
  }

  private update(used: number): void {
    const now = this.now();
    this.balance = Math.min(BURST_MS, this.balance + (now - this.updatedAt) * this.share - used);
    this.updatedAt = now;
  }
}
