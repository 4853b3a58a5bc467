import { expect, test } from "vitest";
import { type Example, trainDomain } from "../../train/index.js";
import { loadDomain } from "../domain.js";
import { compilePattern, findMatches } from "./patterns.js";

const marked = (intent: string, lines: string): Example[] =>
  lines.split("|").map((line) => {
    let text = "";
    const slots = line.split(/\[(.+?\]\(\w+)\)/).flatMap((part) => {
      const [value = "", name] = part.split("](");
      text += value;
      return name ? [{ name, start: text.length - value.length, end: text.length }] : [];
    });
    return { text, intent, slots };
  });
const examples = [
  ...marked(
    "fly",
    "fly to [Paris](to)|from [Rome](from) to [Oslo](to)|a ticket to [Rome](to)|leaving from [Paris](from)|" +
      "go from [Oslo](from) to [Paris](to)|[Oslo](to) please|我想去[北京](to)|book a flight|a seat in [coach](cabin)",
  ),
  ...marked("status", "where is booking AB1234|check CD5678|is my booking confirmed|status please|EF9012|查一下订单"),
  ...marked("greet", "hello|hi there|good morning|hey|你好"),
];
const travel = loadDomain(
  trainDomain(examples, {
    name: "travel",
    synonyms: { NYC: "New York", "the big apple": "New York", coach: "economy", "cheap seats": "economy" },
    lookups: {
      city: ["Paris", "Rome", "Oslo", "York", "New York", "北京", ...Array.from({ length: 20_000 }, (_, n) => `T${n}`)],
      meal: ["kosher", "gluten-free", "素食"],
      agent: ["ann@example.com"],
    },
    regexes: { code: ["(?i)[A-Z]{2}\\d{4}"], greet: ["\\bahoy"] },
  }),
);
const slotsOf = (text: string) =>
  travel
    .understand(text)
    .slots.map(({ name, start, end, resolved }) => [name, text.slice(start, end), resolved ?? []].flat().join("="));

test.each([
  ["from T19999 to new york", ["from=T19999", "to=new york=New York"]],
  ["fly to The Big Apple", ["to=The Big Apple=New York"]],
  ["a seat in cheap seats", ["cabin=cheap seats=economy"]],
  ["hello, Gluten Free for me", ["meal=Gluten Free"]],
  ["你好我要素食套餐", ["meal=素食"]],
  ["查一下订单zx4410", ["code=zx4410"]],
  ["check ZX44109 koshering", []],
  ["hello bob@example.com and Ann@example.com", ["agent=Ann@example.com"]],
])("%s has the slots %j", (text, slots) => {
  expect(slotsOf(text)).toEqual(slots);
});

test.each([
  ["T777", "fly"],
  ["QQ0071", "status"],
  ["Ahoyyy matey", "greet"],
])("the lists make %s the intent %s", (text, kind) => {
  expect(travel.classify(text).kind).toBe(kind);
});

test("a regex finds each match of a long text once, and no start but the true one", () => {
  const text = "ab 12345 ".repeat(500);
  const found = findMatches(compilePattern("\\d+"), text, 0, text.length);
  expect(found.map(({ start, end }) => text.slice(start, end))).toEqual(Array(500).fill("12345"));
  expect(findMatches(compilePattern("\\A."), text, 0, text.length)).toHaveLength(1);
});

test.each([
  [{ regexes: { code: ["("] } }, "'regexes.code[0]' is not a regex"],
  [{ regexes: { code: ["(\\w+ ?)+$"] } }, "'regexes.code[0]' would never finish"],
  [{ lookups: { city: "Paris" } }, "'lookups.city' must be a list"],
  [{ synonyms: { nyc: 1 } }, "'synonyms.nyc' must be a text"],
])("%j is refused", (lists: any, message) => {
  expect(() => trainDomain(examples, { name: "travel", ...lists })).toThrow(message);
});
