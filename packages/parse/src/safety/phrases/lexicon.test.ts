import { expect, test } from "vitest";
import { fold } from "./fold.js";
import { Lexicon } from "./lexicon.js";

const holds = (phrases, text, except = "") =>
  new Lexicon([[true, phrases]], except, { pet: "cat|dog" }).find(fold(text)).length > 0;

test("folding drops case, accents, width, symbols and the difference between the Chinese scripts", () => {
  expect(fold("L’ÉTÉ — don't pay 1,000€!  Ｏｋ😀 頭痛")).toBe(" . l ete dont pay 1000 . ok 头痛 . ");
});

test.each([
  ["cat", "A cat.", "category"],
  ["cat*", "category", "bobcat"],
  ["*cat", "bobcat", "bobcats"],
  ["(big|small (grey|red)) cats?", "small red cat", "small cat"],
  ["feed ~ {pet}", "feed my old dog", "feed me, dog"],
  ["my >cat .", "my cat!", "dummy cat"],
  ["头~痛", "我頭好痛", "头，痛"],
  ["자살 생각", "자살생각", "혼자살 생각"],
])("%s is in %j and not in %j", (phrase, yes, no) => {
  expect([holds(phrase, yes), holds(phrase, no)]).toEqual([true, false]);
});

test("an exception hides only what is inside it", () => {
  expect([holds("cat", "copy cat", "copy cat"), holds("cat", "copy cat, cat", "copy cat")]).toEqual([false, true]);
});

test.each(["a*", "cat (dog", "cat {bird}"])("%s is found to be malformed", (phrase) => {
  expect(() => new Lexicon([[true, phrase]]).check()).toThrow();
});
