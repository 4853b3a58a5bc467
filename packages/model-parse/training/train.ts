// Builds the shipped weights of the built-in domain: tsx packages/model-parse/training/train.ts DATA [LANGUAGE...]
import { existsSync, mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { modelDirectory } from "../src/index.js";
import { trainIntents } from "./intents.js";
import { LANGUAGES } from "./locales.js";

const [data, ...named] = process.argv.slice(2);
if (!data || named.some((language) => !LANGUAGES.includes(language))) {
  console.error(
    "Usage: train.ts DATA [LANGUAGE...]\nDATA holds the folders nlu/ and parallel/. With no language named, those " +
      `without a file are trained.\nLanguages: ${LANGUAGES.join(" ")}`,
  );
  process.exit(2);
}

const folder = join(modelDirectory, "intents");
const pathOf = (language: string): string => join(folder, `${language}.ecm`);
mkdirSync(folder, { recursive: true });
for (const language of named.length > 0 ? named : LANGUAGES.filter((each) => !existsSync(pathOf(each)))) {
  const before = process.cpuUsage();
  const file = trainIntents(data, language);
  writeFileSync(`${pathOf(language)}.part`, file);
  renameSync(`${pathOf(language)}.part`, pathOf(language));
  const { user, system } = process.cpuUsage(before);
  console.error(`${language}: ${Math.round(file.length / 1000)} kB in ${Math.round((user + system) / 1e6)} s of CPU`);
}
