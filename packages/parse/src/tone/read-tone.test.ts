import { expect, test } from "vitest";
import { readTone } from "./read-tone.js";

const request = [{ segment_id: "seg_1", type: "request" }];

test.each([
  ["en", "Send the report.", "neutral high neutral"],
  ["en", "I was wondering if you could send the report.", "polite low neutral"],
  ["en", "Dear Madam, kindly send the report.", "polite medium formal"],
  ["en", "yo gimme the damn report", "impolite high casual"],
  ["zh-CN", "把申请表发来。", "neutral high neutral"],
  ["zh-TW", "方便的話，煩請貴公司寄來報告。", "polite low formal"],
  ["zh-CN", "闭嘴，啥破玩意", "impolite high casual"],
])("the tone in %s of %s is %s", (lang, text, tone) => {
  expect(Object.values(readTone(text, lang, request).tone!).join(" ")).toBe(tone);
});

test.each([
  ["en", "I love it, this is wonderful!", "positive"],
  ["en", "This is terrible and I am angry.", "negative"],
  ["en", "Please turn on the kitchen lights.", "neutral"],
  ["zh-CN", "太棒了，我很喜欢", "positive"],
  ["zh-TW", "太糟糕了，我非常生氣", "negative"],
  ["zh-CN", "请打开厨房的灯", "neutral"],
])("the sentiment in %s of %s is %s", (lang, text, sentiment) => {
  expect(readTone(text, lang, request).sentiment).toBe(sentiment);
});

test("nothing is claimed for a language without a model", () => {
  expect(readTone("Дякую!", "uk", request)).toEqual({});
});
