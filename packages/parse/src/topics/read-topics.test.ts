import { expect, test } from "vitest";
import { LANGUAGES } from "../safety/phrases/languages.js";
import { readTopics, subjectLexicon } from "./read-topics.js";

test.each([
  ["en", "Are you hiring?"],
  ["zh-TW", "請問還有實習的職缺嗎"],
  ["es", "¿Tienen vacantes?"],
  ["fr", "Je voudrais postuler"],
  ["de", "Ich habe mich letzte Woche beworben"],
  ["pt", "Vocês têm vagas?"],
  ["ru", "Есть ли у вас вакансии?"],
  ["ja", "面接はいつですか"],
  ["ko", "채용 공고가 있나요"],
])("a subject has one label in every language: %s", (lang, text) => {
  expect(readTopics({ text, lang })).toEqual(["jobs"]);
});

test("the intent's area comes first, then the words, then the slots", () => {
  const slots = [{ name: "sport_type", value: "curling" }];
  const text = "Will it rain on my trip to see the curling?";
  expect(readTopics({ text, lang: "en", intent: { kind: "weather_query" }, slots })).toEqual([
    "weather",
    "travel",
    "sports",
  ]);
});

test("a doubtful intent, and work on a text, give none", () => {
  expect(readTopics({ text: "Hmm", lang: "en", intent: { kind: "weather_query", confidence: 0.2 } })).toEqual([]);
  expect(readTopics({ text: "Summarise this", lang: "en", intent: "summarize_content" })).toEqual([]);
});

test("pasted text counts, and a long one is not about what it names in passing", () => {
  const pasted = `${"The lawsuit delayed our sales, and revenue fell. ".repeat(40)} We then had lunch.`;
  expect(readTopics({ text: `Summarise: ${pasted}`, lang: "en" })).toEqual(["law", "business"]);
});

test("there are at most four", () => {
  expect(readTopics({ text: "dog, hotel, pizza, exam, tennis, movie", lang: "en" })).toHaveLength(4);
});

test.each(LANGUAGES)("every phrase in %s is well formed", (language) => {
  expect(subjectLexicon(language).check()).toBeGreaterThan(80);
});
