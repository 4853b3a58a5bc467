import type { Operation } from "effection";
import { checkCount, checkDuration } from "../numbers.js";
import { after } from "../timer.js";
import { Line } from "./line.js";
import { type Rate, Usage } from "./usage.js";

export type Throttle = <T>(rate: Rate, operation: () => Operation<T>) => Operation<T>;

/**
 * A token bucket that holds `count`, starts full and refills evenly over `per` milliseconds. Callers wait, in order of
 * arrival. Calls may name different rates: each is held to its own, and counts against all.
 * @example const throttled = createThrottle(); yield* throttled({ count: 30, per: 60_000 }, () => ask(question));
 */
export function createThrottle(): Throttle {
  const line = new Line<Rate>();
  const usage = new Usage();
  /** One timer serves the line, and none is left when the line is empty. */
  let cancel: (() => void) | undefined;

  function advance(): void {
    for (let next = line.first; ; next = line.first) {
      cancel?.();
      cancel = undefined;
      if (!next) return;
      const wait = usage.waitFor(next.wish);
      if (wait > 0) {
        cancel = after(Math.ceil(wait), advance);
        return;
      }
      usage.spend();
      line.leave(next);
      next.admit();
    }
  }

  function* take(rate: Rate): Operation<void> {
    const ticket = line.join(rate);
    let halted = true;
    try {
      if (line.first === ticket) advance();
      yield* ticket.wait();
      halted = false;
    } finally {
      if (halted) {
        if (ticket.admitted) usage.refund();
        else line.leave(ticket);
        advance();
      }
    }
  }

  return function* (rate, operation) {
    checkCount("a rate's count", rate.count);
    checkDuration("a rate's per", rate.per);
    if (rate.count !== Infinity) yield* take(rate);
    return yield* operation();
  };
}
