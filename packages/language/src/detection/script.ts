import { primaryLanguage, scriptOfTag } from "../tags/tags.js";
import type { Run } from "./letters.js";
import { model } from "./model.js";

let leanings: Map<string, number> | undefined;

/** Hans or Hant, by the characters that only one of them uses; where there are none, by the tag, else Hans. */
function chineseScript(runs: Run[], tag: string | undefined): "Hans" | "Hant" {
  if (!leanings) {
    leanings = new Map();
    for (const character of model().header.simplified) leanings.set(character, -1);
    for (const character of model().header.traditional) leanings.set(character, 1);
  }
  let leaning = 0;
  for (const { text } of runs) for (const character of text) leaning += leanings.get(character) ?? 0;
  if (leaning !== 0) return leaning > 0 ? "Hant" : "Hans";
  return tag && scriptOfTag(tag) === "Hant" ? "Hant" : "Hans";
}

/** The ISO 15924 code for a text's main script when it is written in a language. */
export function scriptIn(language: string, { script, runs }: { script: string; runs: Run[] }, tag?: string): string {
  if (script === "Hang") return "Kore";
  if (script !== "Hani") return script;
  const primary = primaryLanguage(language);
  return primary === "ja" ? "Jpan" : primary === "ko" ? "Kore" : chineseScript(runs, tag);
}
