import { type Operation, scoped } from "effection";
import { checkCount } from "../numbers.js";
import { Line } from "./line.js";

export type Concurrency = <T>(limit: number, operation: () => Operation<T>) => Operation<T>;

/**
 * A semaphore. A call starts when those that came before it have, and fewer than its own `limit` are running.
 * @example const limited = createConcurrency(); yield* limited(4, () => resize(image));
 */
export function createConcurrency(): Concurrency {
  const line = new Line<number>();
  let running = 0;

  function advance(): void {
    for (let next = line.first; next && running < next.wish; next = line.first) {
      running++;
      line.leave(next);
      next.admit();
    }
  }

  return function* (limit, operation) {
    checkCount("concurrency", limit);
    const ticket = line.join(limit);
    try {
      advance();
      yield* ticket.wait();
      return yield* scoped(operation);
    } finally {
      if (ticket.admitted) running--;
      else line.leave(ticket);
      advance();
    }
  };
}
