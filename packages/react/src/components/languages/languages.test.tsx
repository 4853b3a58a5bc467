import { expect, it } from "vitest";
import { markup, records, words } from "../../conversation/fixtures/index.js";
import { Canonical, Translations } from "../index.js";

const blockOf = (canonicals, fields = {}) => ({
  glyphir_id: "g",
  segments: canonicals.map((canonical, n) => ({ segment_id: `s${n}`, canonical })),
  ...fields,
});

it("puts readings over Chinese characters only, counting code points", () => {
  const html = markup(<Canonical block={blockOf(["😀7点。"])} pinyin={() => ["", "qī", "diǎn", "。"]} />);
  expect(html).toContain('>😀7<ruby><span>点</span><rt lang="zh-Latn-pinyin">diǎn</rt></ruby>。</p>');
  expect(markup(<Canonical block={blockOf(["你好"])} pinyin={() => ["nǐhǎo"]} />)).not.toContain("<ruby");
});

it("says why a canonical is absent, partial or a paraphrase", () => {
  expect(words(<Canonical block={records.arabic.payload.glyphir_block} />)).toMatch(
    /no Mandarin canonical.*translates Arabic/,
  );
  expect(words(<Canonical block={{ glyphir_id: "g" }} />)).toContain("None was asked for");
  expect(words(<Canonical block={blockOf(["好。", undefined, undefined, "走。"])} />)).toBe(
    "好。……走。 2 sentences have no canonical.",
  );
  const provenance = { canonical: { model: "templates", method: "paraphrase" } };
  expect(words(<Canonical block={blockOf(["好。"], { provenance })} />)).toContain("A paraphrase, not a translation");
});

it("shows each translation's language, method and doubts, and why one is unavailable", () => {
  const result = records.alarm.payload.realization_result;
  expect(words(<Translations result={result} />)).toMatch(
    /^Chinese \(Simplified\) zh-CN 明天.*may be wrong.* machine translation Confidence \d+% model-en-zh.*Traditional.*French fr unavailable Nothing here translates/,
  );
  expect(words(<Translations result={result} locale="zh" />)).toMatch(/^中文（简体）.*译文可能有误.*法语 fr 暂不可用/);
});

it("lets a malformed tag stand for itself", () => {
  const result = { glyphir_id: "g", realizations: [], unavailable: [{ lang: "en-a-b", reason: "No." }] };
  expect(words(<Translations result={result} />)).toBe("en-a-b unavailable No.");
});
