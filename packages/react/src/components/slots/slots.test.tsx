import fc from "fast-check";
import { expect, it } from "vitest";
import { markup, textOf, words } from "../../conversation/fixtures/index.js";
import { formatResolved } from "./resolved.js";
import { SlotText } from "./slot-text.js";

const slot = (name, start, end, value = "") => ({ name, value, span: { start, end } });
const paragraph = (text, slots) => /<p [^>]*>(.*?)<\/p>/s.exec(markup(<SlotText text={text} slots={slots} />))[1];
const marked = (text, slots) =>
  paragraph(text, slots)
    .replace(/<mark data-slot="(\w+)"[^>]*>/g, "[$1 ")
    .replaceAll("</mark>", "]");

it.each([
  [
    "nested",
    "tomorrow at 7am",
    [slot("d", 0, 8), slot("dt", 0, 15), slot("t", 12, 15)],
    "[dt [d tomorrow] at [t 7am]]",
  ],
  ["crossing", "abcdef", [slot("y", 2, 6), slot("x", 0, 4)], "[x ab[y cd]][y ef]"],
  ["crossing twice", "abcdef", [slot("x", 0, 3), slot("y", 1, 5), slot("z", 2, 6)], "[x a[y b[z c]]][y [z de]][z f]"],
  ["equal", "ab", [slot("x", 0, 2), slot("y", 0, 2)], "[x [y ab]]"],
  ["out of range", "abc", [slot("x", 1, 9), slot("y", 2, 1), slot("z", 1, 1), slot("n", -1, 2)], "abc"],
  ["inside an emoji", "a👩‍👩‍👧b", [slot("x", 2, 4)], "a[x 👩‍👩‍👧]b"],
  ["before an accent", "cafe\u0301!", [slot("x", 0, 4)], "[x cafe\u0301]!"],
  [
    "absent",
    "to Ana to",
    [
      { name: "x", value: "Ana" },
      { name: "y", value: "to" },
    ],
    "to [x Ana] to",
  ],
])("marks spans that are %s", (_, text, slots, expected) => {
  expect(marked(text, slots)).toBe(expected);
});

it("keeps the text whole, whatever the spans", () => {
  const spans = fc.array(fc.tuple(fc.integer({ min: -2, max: 30 }), fc.nat(30)), { maxLength: 12 });
  const texts = fc.string({
    unit: fc.constantFrom("a", " ", "<", "&", "😀", "غ", "\u0301", "\n", "中"),
    minLength: 1,
    maxLength: 24,
    size: "max",
  });
  fc.assert(
    fc.property(texts, spans, (text, pairs) => {
      expect(
        textOf(
          paragraph(
            text,
            pairs.map(([start, end]) => slot("x", start, end)),
          ),
        ),
      ).toBe(text);
    }),
    { seed: 9, numRuns: 300 },
  );
});

it("lists slots that are not in the text, and counts those beyond fifty", () => {
  expect(words(<SlotText text="hi" slots={[{ ...slot("n", 5, 9, "two"), resolved: 0 }]} />)).toBe("hi n two → 0");
  const many = Array.from({ length: 5000 }, () => slot("x", 0, 2, "hi"));
  expect(words(<SlotText text="hi" slots={many} />)).toMatch(/and 4950 more$/);
});

it("gives the text its language and its own direction", () => {
  expect(markup(<SlotText text="غدا" lang="ar_SA" />)).toContain('<p dir="auto" lang="ar-SA">غدا</p>');
});

it.each([
  ["2026-03-11T07:00:00+08:00", "Mar 11, 2026, 07:00 UTC+08:00", "2026年3月11日 07:00 UTC+08:00"],
  ["2026-03-11/2026-03-12", "Mar 11, 2026 – Mar 12, 2026", "2026年3月11日 – 2026年3月12日"],
  ["PT1H30M", "1 hour 30 minutes", "1小时30分钟"],
  [{ amount: 1200.5, currency: "EUR" }, "1,200.50 EUR", "1,200.50 EUR"],
  ["2026-02-30", "2026-02-30", "2026-02-30"],
  ["https://example.com/P1D", "https://example.com/P1D", "https://example.com/P1D"],
  [{ lat: 1 }, '{"lat":1}', '{"lat":1}'],
])("writes %j as people do", (resolved, en, zh) => {
  expect([formatResolved(resolved, "en"), formatResolved(resolved, "zh")]).toEqual([en, zh]);
});
