import fc from "fast-check";
import { expect, test } from "vitest";
import { chanceOf, findLeaders } from "../intents/confidence.js";
import { calibrate } from "./calibrate.js";

test("confidence comes to match how often a lead of that size was right", () => {
  const trials = (lead: number, rightInTen: number) =>
    Array.from({ length: 1000 }, (_, at) => ({
      scores: Float64Array.of(-9, 0.5, 0.5 - lead),
      label: at % 10 < rightInTen ? 1 : 2,
      weight: 1,
    }));
  const [curve] = calibrate([...trials(0.2, 4), ...trials(1.2, 8)], 0).curves;
  expect(chanceOf(curve, 0.5, 0.3)).toBeCloseTo(0.4, 1);
  expect(chanceOf(curve, 0.5, -0.7)).toBeCloseTo(0.8, 1);
});

test("the leaders are the highest scores, in order", () => {
  const property = fc.property(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: 2 }), (scores) => {
    const leaders = findLeaders(Float64Array.from(scores), -9, [], 4);
    expect(leaders.map((label) => scores[label])).toEqual(scores.toSorted((a, b) => b - a).slice(0, 4));
  });
  fc.assert(property, { seed: 1 });
});
