import fc from "fast-check";
import { expect, test } from "vitest";
import { splitSentences } from "./split-sentences.js";

const split = (text, lang?) => splitSentences(text, lang).map(({ start, end }) => text.slice(start, end));

// A ¦ stands where a sentence ends.
test.each([
  "Dr. Example shipped version 2.4.1 to https://example.com/app.v2.¦ Can you test it?",
  "J. K. Smith of Acme Inc. left the U.S. at 5 p.m. on Friday, e.g. by train.¦ See No. 5.",
  "It starts at 5 p.m.¦ Please come.¦ We need plan B.¦ The answer is no.¦ So do I.¦ Tom agrees.",
  "it broke.¦ can u fix it?!¦ thanks",
  'He said "Stop!" and left.¦ "Why?"¦ Nobody knew... or cared.',
  "The cake is in the fridge 🎂.¦ Enjoy! 🎉👍🏽¦ Leave some for me 🙏.",
  "文件收到了。¦你能帮我翻译吗？¦我很着急！",
  "好的!¦价格是3.5元.¦他说：“明天见。”¦然后走了……真的。",
  "「行きますか？」と聞いた。¦はい。",
  "यह ठीक है।¦ هل وصل؟¦ Sí.",
  "ได้รับเอกสารแล้วครับ¦ ช่วยแปลให้หน่อย",
  "To do:¦\n1. Buy milk¦\n2. call Sam.¦ Then rest¦\n- sleep",
  "Paste this:¦\n```js\na.b(); // One. Two.\n\nc();\n```¦\nThen run `a. B` again.",
  "The committee met on Tuesday and agreed that the budget for\nLondon would be cut by a tenth, which\nnobody liked.¦ It ended.",
  "Hi Sam,¦\r\n\r\nQuarterly report¦\r\nSales rose.¦\r\nAnna: good¦\r\nBen: agreed",
])("%s", (marked) => {
  expect(split(marked.replaceAll("¦", ""))).toEqual(marked.split("¦").map((sentence) => sentence.trim()));
});

test("the language decides whether a number's full stop is an ordinal's", () => {
  expect(split("Er kam z. B. am 3. Tag. Gut.", "de-AT")).toEqual(["Er kam z. B. am 3. Tag.", "Gut."]);
  expect(split("I counted 3. Tom counted 4.", "en")).toHaveLength(2);
});

test("the sentences are trimmed, and hold everything but white space once", () => {
  const piece = fc.constantFrom(..."a B . ? 。 \n \r\n ``` ` “ ” ( ) 1 - 中 😀 𠮷 Dr".split(" "), " ");
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: "max" }), (pieces) => {
      const sentences = split(pieces.join(""));
      expect(sentences.join("").replace(/\s/g, "")).toBe(pieces.join("").replace(/\s/g, ""));
      expect(sentences.filter((each) => !each || each !== each.trim() || !each.isWellFormed())).toEqual([]);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
