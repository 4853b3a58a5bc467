import { run, suspend, until } from "effection";
import { expect, it, onTestFinished, vi } from "vitest";
import { backoff, createBreaker, fallback, retry, TimeoutError, timeout } from "../index.js";

/** Fails this many times, then gives the number of its calls. */
function flaky(failures: number) {
  let calls = 0;
  return function* () {
    if (++calls <= failures) throw new Error(`failure ${calls}`);
    return calls;
  };
}

it("retries as often as allowed, and no further when the delay says so", async () => {
  expect(await run(() => retry({ retries: 2 }, flaky(2)))).toBe(3);
  await expect(run(() => retry({ retries: 2 }, flaky(5)))).rejects.toThrow("failure 3");
  await expect(run(() => retry({ retries: 2, delay: () => undefined }, flaky(1)))).rejects.toThrow("failure 1");
});

it("halts what takes too long", async () => {
  const halted = vi.fn();
  const hang = function* () {
    try {
      yield* suspend();
    } finally {
      halted();
    }
  };
  await expect(run(() => timeout(1, hang))).rejects.toBeInstanceOf(TimeoutError);
  expect(halted).toHaveBeenCalled();
  expect(await run(() => timeout(60_000, flaky(0)))).toBe(1);
});

it("rests after failures in a row, and closes on a success", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => void vi.useRealTimers());
  const [guarded, operation] = [createBreaker({ failures: 2, restMs: 1000 }), flaky(2)];
  const call = () => run(() => guarded(operation)).catch((error) => error.message);
  expect([await call(), await call(), await call()]).toEqual([
    "failure 1",
    "failure 2",
    expect.stringMatching(/not tried.*failure 2/),
  ]);
  vi.advanceTimersByTime(1001);
  expect([await call(), await call()]).toEqual([3, 4]);
});

it("backs off in three ways, never for more than 30 seconds", () => {
  const pauses = (kind, ms) => [1, 2, 3, 5000].map((failures) => backoff(kind, ms)(undefined, failures));
  expect(pauses("fixed", 100)).toEqual([100, 100, 100, 100]);
  expect(pauses("linear", 100)).toEqual([100, 200, 300, 30_000]);
  expect(pauses("exponential", 100)).toEqual([100, 200, 400, 30_000]);
  expect(pauses("exponential", 0)).toEqual([0, 0, 0, 0]);
});

it("falls back only on a failure", async () => {
  const otherwise = (error) => until(Promise.resolve(error.message));
  expect(await run(() => fallback(flaky(0), otherwise))).toBe(1);
  expect(await run(() => fallback(flaky(1), otherwise))).toBe("failure 1");
});

it("keeps a timeout that is longer than one timer can be", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const [month, failed] = [30 * 86_400_000, vi.fn()];
  run(() => timeout(month, suspend)).catch(failed);
  await vi.advanceTimersByTimeAsync(month - 1);
  expect(failed).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(failed).toHaveBeenCalledWith(expect.any(TimeoutError));
});
