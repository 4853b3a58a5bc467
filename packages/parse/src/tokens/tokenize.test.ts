import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "./tokenize.js";

const words = (text: string, variants?: Map<string, string>) => tokenize(text, variants).map(({ word }) => word);

test("case, width, apostrophes and punctuation make no difference", () => {
  expect(words("“What’s the ＴＩＭＥ, please?”")).toEqual(["whats", "the", "time", "please"]);
  expect(words("IŞIK İzmir")).toEqual(words("ışık izmir"));
});

test("unspaced scripts give a token for each character, read through the variants", () => {
  expect(words("請merge𠮷7点", new Map([["請", "请"]]))).toEqual(["请", "merge", "𠮷", "7", "点"]);
});

test("the words inside a URL or an address are not features", () => {
  expect(words("see https://example.com/weather, mail billing@example.com.")).toEqual(["see", "://", "mail", "@"]);
});

test("numerals of one form share a shape", () => {
  const [seven, twelve, time] = tokenize("7 12 6:30");
  expect(seven!.shape).toBe(twelve!.shape);
  expect(seven!.hash).not.toBe(twelve!.hash);
  expect(time!.shape).not.toBe(seven!.shape);
});

test("tokens are in order, inside the stretch asked for, and never split a character", () => {
  const property = fc.property(fc.string({ unit: "binary" }), (text) => {
    let free = 3;
    for (const { start, end } of tokenize(`ab ${text} cd`, undefined, 3, 3 + text.length)) {
      expect(start).toBeGreaterThanOrEqual(free);
      expect(end).toBeGreaterThan(start);
      expect(text.slice(start - 3, end - 3).isWellFormed()).toBe(true);
      free = end;
    }
    expect(free).toBeLessThanOrEqual(3 + text.length);
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["Thai", "เปิดไฟ", ["เปิ", "ด", "ไฟ"]],
  ["Khmer", "ថ្ងៃសុក្រ", ["ថ្ងៃ", "សុ", "ក្រ"]],
  ["Burmese", "မနက်ကိုး", ["မ", "နက်", "ကိုး"]],
  ["Korean", "7시에 깨워", ["7", "시", "에", "깨", "워"]],
  ["Hindi", "मुझे जगा दो।", ["मुझे", "जगा", "दो"]],
  ["Telugu", "లైట్\u200cలు", ["లైట్లు"]],
])("%s is cut only where a slot can end", (_, text, expected) => {
  expect(words(text)).toEqual(expected);
});

test.each([
  ["أَيْقِظْنـــي", "ايقظني"],
  ["שָׁלוֹם", "שלום"],
  ["می\u200cکنم", "مي كنم"],
  ["ΦΩΣ Straße", "φώς STRASSE"],
  ["cafe\u0301", "café"],
  ["ｶﾞｽ", "ガス"],
  ["아홉 시 에", "아홉시에"],
])("%s reads as %s", (one, other) => {
  expect(words(one)).toEqual(words(other));
});
