// Builds the tone weights: tsx packages/model-parse/training/tone/train.ts DATA [LANGUAGE.ASPECT | LANGUAGE | ASPECT]...
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COCOA, trainFormality } from "./formality.js";
import { trainPoliteness } from "./politeness.js";
import { TONE_FOLDER } from "./rows.js";
import { projectSentiment, trainEnglishSentiment, trainIndonesianSentiment } from "./sentiment.js";

const [data = "", ...named] = process.argv.slice(2);
const pathOf = (name: string): string => join(TONE_FOLDER, `${name}.ecm`);

// English sentiment comes first, because it teaches the projected models.
const models = new Map<string, () => Uint8Array>([
  ["en.sentiment", () => trainEnglishSentiment(data)],
  ["id.sentiment", () => trainIndonesianSentiment(data)],
  ["en.politeness", () => trainPoliteness(data)],
]);
for (const language of ["de", "es", "fr", "ja", "zh"]) {
  models.set(`${language}.sentiment`, () => projectSentiment(data, language, readFileSync(pathOf("en.sentiment"))));
}
for (const language of ["en", ...COCOA]) models.set(`${language}.formality`, () => trainFormality(data, language));

const matches = (name: string, wanted: string): boolean => name === wanted || name.split(".").includes(wanted);
if (!data || named.some((wanted) => ![...models.keys()].some((name) => matches(name, wanted)))) {
  console.error("Usage: train.ts DATA [MODEL]...\nDATA holds the folders nlu/ and parallel/.");
  console.error(`MODEL is one of these, or either half of one: ${[...models.keys()].join(" ")}`);
  process.exit(2);
}
for (const [name, train] of models) {
  if (named.length > 0 && !named.some((wanted) => matches(name, wanted))) continue;
  const file = train();
  writeFileSync(pathOf(name), file);
  console.error(`tone/${name}.ecm: ${Math.round(file.length / 1000)} kB`);
}
