import { expect, test } from "vitest";
import { type Cue, cuesOf, plainWords } from "./cues.js";
import { en } from "./en.js";

const LANGUAGES =
  `af am ar az bn ca cy da de el en es fa fi fr he hi hu hy id is it ja jv ka km kn ko lv ml mn ms my nb nl
  pl pt ro ru sl sq sv sw ta te th tl tr ur vi zh`.split(/\s+/);
const CUES = [...Object.keys(en), "familiar", "respectful", "notAfter"] as Cue[];

test.each(LANGUAGES)("every pattern of %s compiles, and none matches a text without words", (language) => {
  const plain = plainWords("12, 34?", language);
  expect(CUES.filter((cue) => cuesOf(language)!.has(cue, plain))).toEqual([]);
});

test("marks stand apart, and apostrophes and hyphens go", () => {
  expect(plainWords("Well… “Don’t” re-send it!?", "en")).toBe(" . well . dont re send it ? ");
});

test("a phrase matches whole words, with or without accents", () => {
  const has = (text: string) => cuesOf("es")!.has("rude", plainWords(text, "es"));
  expect(["¡Cállate!", "callate", "computo"].map(has)).toEqual([true, true, false]);
});
