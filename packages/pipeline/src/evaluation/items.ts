import type { Value } from "@earthcloud/pipeline-lang";

/** Items of one list that are under way at once. */
const MOST_OPEN = 64;
/** The same over a whole run, which is what bounds nested lambdas. Past it, a list goes one item at a time. */
const MOST_OPEN_IN_RUN = 1024;

/** How far an `each` has got through its list. */
export class Items {
  readonly results: Value[] = [];
  private started = 0;
  private finished = 0;
  private open = 0;

  constructor(
    readonly list: Value[],
    private readonly run: { open: number },
  ) {}

  get isFinished(): boolean {
    return this.finished === this.list.length;
  }

  get hasMore(): boolean {
    return this.started < this.list.length;
  }

  /** The position of an item to start, if there is one and there is room. */
  take(): number | undefined {
    const isFull = this.open >= MOST_OPEN || (this.open > 0 && this.run.open >= MOST_OPEN_IN_RUN);
    if (isFull || !this.hasMore) return undefined;
    this.open++;
    this.run.open++;
    this.results.push(null);
    return this.started++;
  }

  finish(position: number, value: Value): void {
    this.results[position] = value;
    this.finished++;
    this.open--;
    this.run.open--;
  }

  /** Stops counting the open items, which will never finish, and gives how many they were. */
  abandonOpen(): number {
    const { open } = this;
    this.run.open -= open;
    this.open = 0;
    return open;
  }
}
