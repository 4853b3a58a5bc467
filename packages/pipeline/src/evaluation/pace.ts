import { action, type Operation } from "effection";

const SLICE_MS = 4;

/** Lets the event loop turn every few milliseconds, however many runs are computing. They take turns in order. */
export class Pace {
  private endsAt: number | undefined;
  private readonly waiting = new Set<() => void>();

  /** Whether this turn of the event loop has had its share of computing. */
  isDue(): boolean {
    const now = performance.now();
    if (this.endsAt !== undefined) return now > this.endsAt;
    this.endsAt = now + SLICE_MS;
    setImmediate(() => this.begin());
    return false;
  }

  /** Waits for a later turn. Only for use when `isDue`. */
  turn(): Operation<void> {
    return action((resume) => {
      this.waiting.add(resume);
      return () => this.waiting.delete(resume);
    });
  }

  private begin(): void {
    this.endsAt = undefined;
    for (const resume of this.waiting) {
      if (this.isDue()) break;
      resume();
    }
  }
}
