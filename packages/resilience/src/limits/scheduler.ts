import { type Operation, scoped } from "effection";
import { checkCount } from "../numbers.js";
import { Line, type Ticket } from "./line.js";

export interface SchedulerOptions {
  /** Operations that run at once. Default 16. */
  maxConcurrency?: number;
  /** After this wait an operation gains 10 priority, and 10 more every 5 seconds, up to 100. Default 30,000. */
  starvationMs?: number;
  /** Operations that may wait. Default 0, which is no limit. */
  maxQueue?: number;
}

export interface SchedulerStats {
  activeCount: number;
  queuedCount: number;
  /** Not those refused by a full queue. */
  totalSubmitted: number;
  /** Those that started and have ended, in any way. */
  totalCompleted: number;
  /** Of priority 75 or more. */
  highPriorityCompleted: number;
  /** Of priority below 25. */
  lowPriorityCompleted: number;
  /** Those that had gained priority by the time they started. */
  starvationPromotions: number;
}

export interface Scheduler {
  /** `priority` is rounded and held between 0 and 100. Throws `QueueFullError` if it may not wait. */
  run<T>(priority: number, operation: () => Operation<T>): Operation<T>;
  /** Whether `run` would be refused now. */
  isFull(): boolean;
  stats(): SchedulerStats;
}

export class QueueFullError extends Error {
  override readonly name = "QueueFullError";
  readonly code = "rate_limited";
}

interface Wish {
  priority: number;
  arrival: number;
  since: number;
}

const TOP = 100;
const BOOST = 10;
const BOOST_EVERY_MS = 5000;

/**
 * Runs a bounded number of operations at once: the highest priority first, and equals in order of arrival.
 * @example const scheduler = createScheduler({ maxConcurrency: 4 }); yield* scheduler.run(80, () => render(page));
 */
export function createScheduler(options: SchedulerOptions = {}): Scheduler {
  const { maxConcurrency = 16, starvationMs = 30_000, maxQueue = 0 } = options;
  checkCount("maxConcurrency", maxConcurrency);
  checkCount("starvationMs", starvationMs, 0);
  checkCount("maxQueue", maxQueue, 0);
  /** One for each priority in use. The first in a line has waited longest, so only the firsts compete. */
  const lines = new Map<number, Line<Wish>>();
  const stats: SchedulerStats = {
    activeCount: 0,
    queuedCount: 0,
    totalSubmitted: 0,
    totalCompleted: 0,
    highPriorityCompleted: 0,
    lowPriorityCompleted: 0,
    starvationPromotions: 0,
  };
  const isFull = (): boolean => maxQueue > 0 && stats.queuedCount >= maxQueue;

  function rankOf({ priority, since }: Wish, now: number): number {
    const starved = now - since - starvationMs;
    return starved < 0 ? priority : Math.min(TOP, priority + BOOST * (1 + Math.floor(starved / BOOST_EVERY_MS)));
  }

  function admitNext(): void {
    const now = performance.now();
    let best: { line: Line<Wish>; ticket: Ticket<Wish>; rank: number } | undefined;
    for (const line of lines.values()) {
      const ticket = line.first;
      if (!ticket) continue;
      const rank = rankOf(ticket.wish, now);
      const lead = best ? rank - best.rank || best.ticket.wish.arrival - ticket.wish.arrival : 1;
      if (lead > 0) best = { line, ticket, rank };
    }
    if (!best) return;
    if (best.rank > best.ticket.wish.priority) stats.starvationPromotions++;
    stats.queuedCount--;
    stats.activeCount++;
    best.line.leave(best.ticket);
    best.ticket.admit();
  }

  function* takeSlot(priority: number): Operation<void> {
    const line = lines.get(priority) ?? new Line<Wish>();
    lines.set(priority, line);
    const ticket = line.join({ priority, arrival: stats.totalSubmitted, since: performance.now() });
    stats.queuedCount++;
    let halted = true;
    try {
      yield* ticket.wait();
      halted = false;
    } finally {
      if (!ticket.admitted) {
        line.leave(ticket);
        stats.queuedCount--;
      } else if (halted) freeSlot();
    }
  }

  function freeSlot(): void {
    stats.activeCount--;
    if (stats.queuedCount > 0) admitNext();
  }

  function* run<T>(asked: number, operation: () => Operation<T>): Operation<T> {
    const priority = Math.min(TOP, Math.max(0, Math.round(asked)));
    if (Number.isNaN(priority)) throw new RangeError(`priority must be a number, not ${asked}`);
    if (isFull()) throw new QueueFullError(`The queue is full: ${maxQueue} waiting`);
    stats.totalSubmitted++;
    if (stats.activeCount < maxConcurrency) stats.activeCount++;
    else yield* takeSlot(priority);
    try {
      return yield* scoped(operation);
    } finally {
      stats.totalCompleted++;
      if (priority >= 75) stats.highPriorityCompleted++;
      if (priority < 25) stats.lowPriorityCompleted++;
      freeSlot();
    }
  }

  return { run, isFull, stats: () => ({ ...stats }) };
}
