import { expect, test } from "vitest";
import { letterRuns } from "./letters.js";
import { model, scoreRuns } from "./model.js";

test("a text scores the same when its words are new, kept, and forgotten for others", () => {
  const score = (text: string) => scoreRuns(model().header.groups.Latn, letterRuns(text));
  const text = "wo ist meine Geschwindigkeitsbegrenzung internationally wo";
  const fresh = score(text);
  expect(score(text)).toEqual(fresh);
  const word = (number: number) => [...String(number)].map((digit) => "aeikmnorst"[Number(digit)]).join("");
  const others = Array.from({ length: 9000 }, (_, at) => word(at)).join(" ");
  const whileForgetting = score(others);
  expect(whileForgetting.every(Number.isFinite)).toBe(true);
  expect(score(text)).toEqual(fresh);
  expect(score(others)).toEqual(whileForgetting);
});
