import fc from "fast-check";
import { expect, test } from "vitest";
import { bestPath, continuesSlot, tagsOfSlots } from "./best-path.js";

const TAGS = 7;
const rows = (count: number) =>
  fc.array(fc.array(fc.integer({ min: -9, max: 9 }), { minLength: TAGS, maxLength: TAGS }), {
    minLength: count,
    maxLength: count,
  });

test("no well-formed tagging scores higher than the one found, if slots follow every slot alike", () => {
  const allowed = tagsOfSlots([0, 2]);
  const tags = [...allowed];
  const every = tags.flatMap((a) => tags.flatMap((b) => tags.map((c) => [a, b, c])));
  const wellFormed = every.filter((path) =>
    path.every((tag, at) => !continuesSlot(tag) || path[at - 1] === tag || path[at - 1] === tag - 1),
  );
  const property = fc.property(rows(3), rows(TAGS), (own, drawn) => {
    const after = drawn.map((row, from) => row.map((score, to) => (from > 0 && to % 2 ? drawn[1]![to]! : score)));
    const score = (path: number[]) =>
      path.reduce((sum, tag, at) => sum + own[at]![tag]! + after[path[at - 1] ?? 0]![tag]!, 0);
    const transitions = after.map((row) => Float64Array.from(row));
    const found = [...bestPath(3, allowed, transitions, (at, scores) => scores.set(own[at]!))];
    expect(wellFormed).toContainEqual(found);
    expect(score(found)).toBe(Math.max(...wellFormed.map(score)));
  });
  fc.assert(property, { seed: 1 });
});
