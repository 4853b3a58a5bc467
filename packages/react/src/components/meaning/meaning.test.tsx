import { expect, it } from "vitest";
import { markup, records, words } from "../../conversation/fixtures/index.js";
import { IntentBars, ToneTags } from "../index.js";

it("draws a labelled bar for the intent and each alternative, never rounding to certainty", () => {
  const alternatives = [
    { kind: "c", confidence: 0.001 },
    { kind: "b", confidence: 0.002 },
    { kind: "a", confidence: 0.997 },
  ];
  const bars = <IntentBars intent={{ kind: "a", confidence: 0.997, alternatives }} />;
  expect(words(bars)).toBe("a >99% b <1% c <1%");
  expect(
    markup(bars)
      .match(/aria-label="\w"|aria-valuenow="[^"]*"/g)
      .join(" "),
  ).toMatch(/"a" \S+"99.7" \S+"b" \S+"0.2"/);
});

it("explains unknown, and draws no bar without a confidence", () => {
  expect(words(<IntentBars intent={{ kind: "unknown" }} />)).toContain("No known intent fits");
  expect(markup(<IntentBars intent={{ kind: "a" }} />)).not.toContain("meter");
});

it("names tone and safety in the reader's language", () => {
  expect(words(<ToneTags block={records.refund.payload.glyphir_block} />)).toMatch(
    /Sentiment negative Stance complaining/,
  );
  expect(words(<ToneTags block={records.masked.payload.glyphir_block} locale="zh" />)).toContain("个人信息 电子邮箱");
});

it("shows values that it has no word for as they came", () => {
  const meaning = { sentiment: "constructor", tone: { "x:irony": { level: 2 } } };
  expect(words(<ToneTags block={{ glyphir_id: "g", meaning }} locale="zh" />)).toBe(
    '情感 constructor x:irony {"level":2}',
  );
});
