import { expect, test } from "vitest";
import { countOf, holdsEnd, MOST_HELD, withEarlier, withLater, withLive } from "./stretch.js";

const run = (from, count) => Array.from({ length: count }, (_, n) => ({ seq: from + n, index: (from + n) * 3 }));
const full = withLater({ events: [] }, run(1000, MOST_HELD));

test("a full stretch lets go of its far end", () => {
  const earlier = withEarlier(full, run(950, 50));
  expect(earlier.events).toEqual(run(950, MOST_HELD));
  expect([holdsEnd(full), holdsEnd(earlier)]).toEqual([true, false]);
  expect(withLater(earlier, run(940 + MOST_HELD, 60))).toEqual(full);
});

test("live events push out old ones only for a reader at the end, and never leave a gap", () => {
  const next = 1000 + MOST_HELD;
  expect(withLive(full, run(next, 2), true).events).toEqual(run(1002, MOST_HELD));
  const behind = withLive(withLive(full, run(next, 2), false), run(next + 2, 1), true);
  expect(behind.events).toEqual(full.events);
  expect(countOf(behind)).toBe(next + 3);
});
