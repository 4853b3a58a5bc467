import { action, type Operation } from "effection";

/** A caller's place in a line. */
export class Ticket<T> {
  /** A caller can be halted between being admitted and running, and must then give back what it was granted. */
  admitted = false;
  ahead?: Ticket<T>;
  behind?: Ticket<T>;
  private wake?: () => void;

  constructor(readonly wish: T) {}

  admit(): void {
    this.admitted = true;
    this.wake?.();
  }

  *wait(): Operation<void> {
    if (this.admitted) return;
    yield* action<void>((resolve) => {
      this.wake = resolve;
      return () => {
        this.wake = undefined;
      };
    });
  }
}

/** Callers in order of arrival. Joining, and leaving from any place, take constant time. */
export class Line<T> {
  first?: Ticket<T>;
  private last?: Ticket<T>;

  join(wish: T): Ticket<T> {
    const ticket = new Ticket(wish);
    ticket.ahead = this.last;
    if (this.last) this.last.behind = ticket;
    else this.first = ticket;
    this.last = ticket;
    return ticket;
  }

  leave(ticket: Ticket<T>): void {
    const { ahead, behind } = ticket;
    if (ahead) ahead.behind = behind;
    else this.first = behind;
    if (behind) behind.ahead = ahead;
    else this.last = ahead;
    ticket.ahead = undefined;
    ticket.behind = undefined;
  }
}
