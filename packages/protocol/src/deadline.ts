const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Milliseconds until an execute's `deadline`, as a delay that `setTimeout` can take: from 0 to about 24 days.
 * @example setTimeout(giveUp, timeUntil("2030-01-01T00:00:00Z"));
 */
export function timeUntil(deadline: string): number {
  return Math.min(Math.max(Date.parse(deadline) - Date.now(), 0), LONGEST_TIMER);
}
