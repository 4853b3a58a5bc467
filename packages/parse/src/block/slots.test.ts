import { expect, test } from "vitest";
import { slotsBySentence } from "./slots.js";

const text = "2 on Friday. To NYC, 0 bags.";
const sentences = [
  { start: 0, end: 12 },
  { start: 13, end: 28 },
];
const entities = [
  { type: "number", start: 0, end: 1, resolved: 2 },
  { type: "datetime", start: 5, end: 11, resolved: "2026-05-15" },
  { type: "number", start: 21, end: 22, resolved: 0 },
];

test("[GLY-24] a tagged slot borrows from the entity that it overlaps most, and both stay", () => {
  const [first] = slotsBySentence(text, sentences, [[{ name: "date", start: 0, end: 11 }]], entities);
  expect(first?.map(({ name, type, value, resolved }) => [name, type, value, resolved])).toEqual([
    ["date", "date", "2 on Friday", "2026-05-15"],
    ["number", "number", "2", 2],
    ["datetime", "datetime", "Friday", "2026-05-15"],
  ]);
});

test("a synonym's value is kept, and zero is borrowed like any other", () => {
  const tagged = [
    { name: "city", start: 16, end: 19, resolved: "New York" },
    { name: "luggage", start: 21, end: 27 },
  ];
  const [, second] = slotsBySentence(text, sentences, [[], tagged], entities);
  expect(second?.map(({ name, type, resolved }) => [name, type, resolved])).toEqual([
    ["city", "place", "New York"],
    ["luggage", "text", 0],
    ["number", "number", 0],
  ]);
});
