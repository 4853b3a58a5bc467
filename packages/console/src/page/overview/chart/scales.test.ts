import { expect, it, onTestFinished, vi } from "vitest";
import { timeTicks, valueTicks } from "./scales.js";

it("gives round values that reach the greatest, and no fractions of a turn", () => {
  expect(valueTicks(0, 1)).toEqual([0, 1]);
  expect(valueTicks(2, 1)).toEqual([0, 1, 2]);
  expect(valueTicks(730, 1)).toEqual([0, 200, 400, 600, 800]);
  expect(valueTicks(1, 0.01).at(-1)).toBe(1);
});

it.each(["Asia/Kathmandu", "America/New_York"])("marks the midnights of %s, across a change of the clocks", (zone) => {
  vi.stubEnv("TZ", zone);
  onTestFinished(() => void vi.unstubAllEnvs());
  const ticks = timeTicks({ since: "2026-03-05T09:00:00Z", step_seconds: 10_800, steps: 56 }, 7);
  expect(ticks.map(({ moment }) => new Date(moment).toTimeString().slice(0, 5))).toEqual(Array(7).fill("00:00"));
});
