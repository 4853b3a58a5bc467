import { expect, test } from "vitest";
import { report } from "./report.js";
import { table } from "./table.js";

const echo = { what: "Echo", unit: "calls/s", ours: 3000, peer: "bare ws", theirs: 12_000 };
const cells = (outcome) =>
  table([outcome])
    .split("\n")[2]
    .split("|")
    .slice(1, -1)
    .map((cell) => cell.trim());

test("a row holds both figures and their ratio", () => {
  expect(cells(echo)).toEqual(["Echo", "3,000 calls/s", "bare ws", "12,000", "0.25", "", ""]);
});

test.each([
  [{ of: "ratio", atLeast: 0.25 }, "≥ 0.25 ×", "yes"],
  [{ of: "ratio", atLeast: 0.26 }, "≥ 0.26 ×", "NO"],
  [{ of: "ours", atMost: 3000 }, "≤ 3,000 calls/s", "yes"],
  [{ of: "ours", atMost: 2999 }, "≤ 2,999 calls/s", "NO"],
])("the target %j is judged", (target, shown, met) => {
  expect(cells({ ...echo, target }).slice(-2)).toEqual([shown, met]);
});

test("what was skipped or failed is named with its reason, and meets no target", () => {
  const text = table([
    { ...echo, target: { of: "ratio", atLeast: 1 } },
    { what: "the screen", skipped: "Chromium is not installed" },
    { what: "a.bench.ts", failed: "it reported nothing" },
  ]);
  expect(text).toContain("Targets met: 0 of 1.");
  expect(text).toContain("Skipped the screen: Chromium is not installed.");
  expect(text).toContain("FAILED a.bench.ts: it reported nothing.");
});

test("a figure that was not measured is refused", () => {
  expect(() => report({ ...echo, ours: Number.NaN })).toThrow("give no ratio");
});
