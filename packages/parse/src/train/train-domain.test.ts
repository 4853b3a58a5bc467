import { describe, expect, test } from "vitest";
import { createParse, loadDomain } from "../index.js";
import { type Example, evaluate, trainDomain } from "./index.js";

const order = (before: string, drink: string, after = ""): Example => ({
  text: before + drink + after,
  intent: "order",
  slots: [{ name: "drink", start: before.length, end: before.length + drink.length }],
});
const plain = (intent: string, texts: string): Example[] =>
  texts.split("|").map((text) => ({ text, intent, slots: [] }));
const examples = [
  order("I would like a ", "latte"),
  order("can I get a ", "flat white", " please"),
  order("one ", "espresso", " to go"),
  order("I would like a ", "green tea", " to go"),
  order("can I get a ", "mocha"),
  order("make me a ", "hot chocolate", " please"),
  order("I'll have a ", "cortado"),
  order("bring me a ", "lemonade", " please"),
  order("我要一杯", "拿铁"),
  order("来一杯", "绿茶", "吧"),
  ...plain(
    "hours",
    "when do you open|what time do you close|are you open on sunday|opening hours|how late are you open|" +
      "do you close early today|when is closing time|what are your hours|你们几点开门|几点关门",
  ),
  ...plain(
    "wifi",
    "what is the wifi password|do you have wifi|the internet is slow|how do I get online|wifi network name|" +
      "is there free internet|my laptop cannot find the wifi|password for the network|无线密码是多少|有网吗",
  ),
];
const file = trainDomain(examples, { name: "cafe" });
const cafe = loadDomain(file);

describe("a domain of ten examples an intent", () => {
  test.each([
    ["What time do you open on Monday?", "hours"],
    ["WIFI pasword??", "wifi"],
    ["给我一杯咖啡", "order"],
    ["zzkq vvbn xxjj", "unknown"],
    ["...", "unknown"],
  ])("reads %s as %s", (text, kind) => {
    expect(cafe.classify(text)).toMatchObject({ kind, domain: "cafe" });
  });

  test("tags a value that it has never seen", () => {
    expect(cafe.understand("Can I get a cappuccino, please?").slots).toEqual([{ name: "drink", start: 12, end: 22 }]);
  });

  test("is the same bytes every time, and reports its progress", () => {
    const finished: string[] = [];
    const again = trainDomain(examples, {
      name: "cafe",
      onProgress: (stage, done) => done === 1 && finished.push(stage),
    });
    expect(again).toEqual(file);
    expect(finished).toEqual(["intents", "slots"]);
  });

  test("still works when most of its weights must go", () => {
    const small = trainDomain(examples, { name: "cafe", maxWeights: { intents: 300 } });
    expect(small.length).toBeLessThan(file.length * 0.7);
    expect(evaluate(loadDomain(small), examples).accuracy).toBeGreaterThan(0.9);
  });

  test("serves a request that names it, in any language", () => {
    const request = { turn: { text: "Do you have wifi?", lang: "de" }, options: { domain: "shop" } };
    const step = createParse({ domains: new Map([["shop", file]]) })
      .parse({ request })
      [Symbol.iterator]()
      .next();
    expect(step.value).toMatchObject({
      glyphir_block: {
        meaning: { intent: { kind: "wifi" } },
        provenance: { intent: { model: "shop", version: cafe.version } },
        warnings: [],
      },
    });
  });
});

test("evaluation counts what is right, missed and confused", () => {
  const rows = [
    order("I would like a ", "latte"),
    { text: "when do you open", intent: "wifi", slots: [{ name: "day", start: 0, end: 4 }] },
    { text: "zzkq vvbn xxjj", intent: "oos" },
  ];
  expect(evaluate(cafe, rows)).toMatchObject({
    accuracy: 1 / 2,
    slot_f1: 2 / 3,
    out_of_scope_recall: 1,
    confusions: [{ expected: "wifi", got: "hours", count: 1 }],
  });
  expect(evaluate(cafe, [])).toMatchObject({ accuracy: null, slot_f1: null });
});

const slot = (start: number, end: number) => ({ name: "x", start, end });
test.each([
  [{ text: " ", intent: "a" }, "'examples[1].text'"],
  [null, "'examples[1].text'"],
  [{ text: "hi" }, "'examples[1].intent'"],
  [{ text: "hi", intent: "a", weight: 0 }, "'examples[1].weight'"],
  [{ text: "hi", intent: "a", slots: [slot(0, 3)] }, "'examples[1].slots[0]' must have"],
  [{ text: "hello", intent: "a", slots: [slot(2, 4), slot(0, 3)] }, "'examples[1].slots[0]' overlaps"],
  [{ text: "hi", intent: "order" }, "at least two intents"],
])("the example %j is refused", (example: any, message) => {
  expect(() => trainDomain([examples[0]!, example], { name: "cafe" })).toThrow(message);
});

describe("a domain file", () => {
  test("loads from any offset in a buffer", () => {
    const shifted = Uint8Array.from([0, ...file]).subarray(1);
    expect(loadDomain(shifted).classify("opening hours")).toEqual(cafe.classify("opening hours"));
  });

  test.each([
    ["is something else", new TextEncoder().encode('{"intents": ["order"]}'), "not a domain file"],
    ["is empty", new Uint8Array(), "not a domain file"],
    ["is of a newer format", file.with(4, 2), "has format 2"],
    ["is cut short", file.subarray(0, -8), "damaged"],
    ["has a changed byte", file.with(-9, file.at(-9)! ^ 1), "damaged"],
  ])("is refused if it %s", (_, bytes, message) => {
    expect(() => loadDomain(bytes)).toThrow(message);
  });
});
