// Builds the shipped weights: tsx packages/model-parse/training/train.ts DATA [en] [zh] [sentiment]
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { modelDirectory } from "../src/index.js";
import { LANGUAGES } from "./data.js";
import { trainIntents } from "./intents.js";
import { trainSentiment } from "./sentiment.js";

const PARTS = [...LANGUAGES, "sentiment"];
const [data, ...named] = process.argv.slice(2);
if (!data || named.some((part) => !PARTS.includes(part))) {
  console.error(`Usage: train.ts DATA [${PARTS.join("] [")}]\nDATA holds the folders nlu/ and parallel/.`);
  process.exit(2);
}

function save(folder: string, language: string, file: Uint8Array): void {
  mkdirSync(join(modelDirectory, folder), { recursive: true });
  writeFileSync(join(modelDirectory, folder, `${language}.ecm`), file);
  console.error(`${folder}/${language}.ecm: ${Math.round(file.length / 1000)} kB`);
}

const wanted = named.length > 0 ? named : PARTS;
for (const language of LANGUAGES) {
  if (wanted.includes(language)) save("intents", language, trainIntents(data, language));
}
if (wanted.includes("sentiment")) {
  for (const [language, file] of Object.entries(trainSentiment(data))) save("sentiment", language, file);
}
