import { expect, onTestFinished, test, vi } from "vitest";
import { debounceInteractions } from "./debounce.js";

test("delivers the last event of each block's and kind's burst", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const delivered: unknown[] = [];
  const debounced = debounceInteractions(({ payload }) => delivered.push(payload));
  const send = (blockId, kind, payload) => debounced({ blockId, kind, payload } as any);
  send("a", "custom:x", 1);
  send("a:custom", "x", 2);
  send("a", "tab-select", 3);
  vi.advanceTimersByTime(299);
  send("a", "custom:x", 4);
  expect(delivered).toEqual([]);
  vi.advanceTimersByTime(299);
  expect(delivered).toEqual([2, 3]);
  vi.advanceTimersByTime(1);
  expect(delivered).toEqual([2, 3, 4]);
});
