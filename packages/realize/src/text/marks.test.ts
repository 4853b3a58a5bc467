import { expect, it } from "vitest";
import { lostFrom } from "./marks.js";
import { inDigits } from "./scaled-numbers.js";

it.each([
  ["$2.5 million", "$2,500,000"],
  ["3万元，1.2亿人，3万5千", "30,000元，120,000,000人，35,000"],
  ["三万五，两万零十五，一亿两千万，三百二十", "35,000，20,015，120,000,000，320"],
  ["万一，千万不要，十分，5千克，百分之十，三个", "万一，千万不要，十分，5千克，百分之十，三个"],
])("writes %s in digits", (text, expected) => {
  expect(inDigits(text)).toBe(expected);
});

it.each([
  ["3 million", "300万", []],
  ["3 million", "3 millones", []],
  ["3万元", "30,000 yuan", []],
  ["3 million", "300美元", ["3 million"]],
  ["3万元", "30 yuan", ["3万"]],
  ["3月5日9:00", "March 5 at 9", []],
  ["1,250.50 and 7", "1.250,50", ["7"]],
])("%s as %s loses %j", (source, output, lost) => {
  expect(lostFrom(source, output)).toEqual(lost);
});
