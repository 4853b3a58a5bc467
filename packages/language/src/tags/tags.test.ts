import { expect, test } from "vitest";
import { languageFromName } from "./names.js";
import { languageName, normalizeTag, primaryLanguage, scriptOfTag } from "./tags.js";

test.each([
  ["zh_CN", "zh-CN"],
  ["ZH-cn", "zh-CN"],
  ["zh-hans", "zh-Hans"],
  ["cmn", "zh"],
  ["zh-cmn-Hant", "zh-Hant"],
  ["zh-CHT", "zh-Hant"],
  ["iw", "he"],
  ["no", "nb"],
  ["fil-PH", "tl-PH"],
  ["eng", "en"],
  ["en-UK", "en-GB"],
  ["de-u-co-phonebk", "de"],
])("%s is read as %s", (tag, canonical) => {
  expect(normalizeTag(tag)).toBe(canonical);
  expect(normalizeTag(canonical)).toBe(canonical);
});

test.each(["xx", "xx-US", "und", "", "english", "en--US", "constructor", "e".repeat(100)])(
  "%s is no language",
  (tag) => {
    expect(normalizeTag(tag)).toBeUndefined();
  },
);

test("a tag gives its language, script and name", () => {
  expect(["cmn_Hant_TW", "XX-us"].map(primaryLanguage)).toEqual(["zh", "xx"]);
  expect(["zh", "zh-HK", "zh-Hans-TW", "ja", "sr-Latn", "xx"].map(scriptOfTag)).toEqual([
    "Hans",
    "Hant",
    "Hans",
    "Jpan",
    "Latn",
    "Zyyy",
  ]);
  expect(["fr", "zh_TW", "xx"].map(languageName)).toEqual(["French", "Chinese (Traditional)", "xx"]);
});

test.each([
  ["Chinese colleague", "zh-CN"],
  ["French", "fr"],
  ["日本客户", "ja"],
  ["繁体中文", "zh-TW"],
  ["Traditional Chinese", "zh-TW"],
  ["our client in Taiwan", "zh-TW"],
  ["alemán", "de"],
  ["aleman", "de"],
  ["meine japanischen Kunden", "ja"],
  ["ma collègue chinoise", "zh-CN"],
  ["на английский", "en"],
  ["英文", "en"],
  ["中国語", "zh-CN"],
  ["영어로", "en"],
  ["Tiếng Việt", "vi"],
  ["into French from English", "fr"],
  ["把中文翻译成英文", "en"],
  ["把繁体转成简体", "zh-CN"],
  ["in English for my colleague in Japan", "en"],
  ["into Polish", "pl"],
  ["my boss", undefined],
  ["polish this paragraph", undefined],
  ["a traditional recipe", undefined],
  ["frenchify", undefined],
  ["", undefined],
])("%s names %s", (text, tag) => {
  expect(languageFromName(text)).toBe(tag);
});
