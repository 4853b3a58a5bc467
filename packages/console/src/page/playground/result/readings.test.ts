import { expect, test } from "vitest";
import { readings } from "./readings.js";

test("a character with two readings gets the one of its word", () => {
  expect(readings("银行行长")).toEqual(["yín", "háng", "háng", "zhǎng"]);
});

test("there is one reading for each code point, whatever stands between the characters", () => {
  for (const between of ["49", "Anna", " ", "\n", "👩‍👩‍👧", "𠮷", "e\u0301", "دبي", "\ud83d"]) {
    const found = readings(`我${between}好`);
    expect(found, between).toEqual(["wǒ", ...[...between].map(() => expect.any(String)), "hǎo"]);
  }
});
