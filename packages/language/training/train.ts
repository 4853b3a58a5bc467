// Makes model/languages.bin. Usage: tsx training/train.ts DATA_FOLDER WORDFREQ_DATA_FOLDER
import { writeFileSync } from "node:fs";
import { FORMAT_VERSION, type Group, hashKey, START, WHOLE } from "../src/detection/table.js";
import { MODEL_FILE } from "../src/model-file.js";
import { readCorpora } from "./corpora.js";
import { encodeTable, type Weight } from "./encode.js";
import { countWords, type Frequencies, mix, readWordList, unaccented } from "./frequencies.js";
import { oneScriptCharacters, toTraditional } from "./han.js";
import { spellingWeights } from "./spelling.js";

const LANGUAGES = {
  Latn: "en af az ca cs cy da de es fi fr hr hu id is it jv lt lv ms nb nl pl pt ro sk sl sq sv sw tl tr vi",
  Cyrl: "ru bg mk mn uk",
  Arab: "ar fa ur",
  Hani: "zh-CN zh-TW ja",
};
const LEXICON = 12_000;
const NGRAMS = 6000;
const HAN_NGRAMS = 25_000;

const [data, wordfreq] = process.argv.slice(2);
if (!data || !wordfreq) throw new Error("Usage: tsx training/train.ts DATA_FOLDER WORDFREQ_DATA_FOLDER");
if (!readWordList(wordfreq, "en")) throw new Error(`${wordfreq} is not wordfreq's data folder: it has no English list`);
const corpora = readCorpora(data);

/** Half from the word list, which is broad, and half from the sentences, which are like turns. */
function frequencies(language: string, script: string, lists: string): { words: Frequencies; broad: boolean } {
  const sources = (corpora.get(language) ?? []).map((texts): [Frequencies, number] => [
    countWords(
      texts.map((text) => [text, 1]),
      script,
    ),
    Math.sqrt(texts.length),
  ]);
  const list = readWordList(lists, language);
  const parts: [Frequencies, number][] = sources.length > 0 ? [[mix(sources), 1]] : [];
  const words = mix(list ? [...parts, [countWords(list, script), script === "Hani" ? 1 : 2]] : parts);
  if (words.size === 0) throw new Error(`There is no training text for ${language}`);
  return {
    words:
      script === "Latn"
        ? mix([
            [words, 0.96],
            [unaccented(words), 0.04],
          ])
        : words,
    broad: list !== undefined,
  };
}

const hans = frequencies("zh-CN", "Hani", wordfreq).words;
const converted = countWords(
  [...hans].map(([run, probability]) => [toTraditional(run), probability]),
  "Hani",
);
const hant = mix([
  [converted, 4],
  [frequencies("zh-TW", "Hani", wordfreq).words, 1],
]);

/** Han runs are phrases, too many for a lexicon, so their characters are counted as often as they are written. */
function hanKeys(language: string, lists: string): { keys: Map<string, number>; ceiling: number } {
  const runs = { "zh-CN": hans, "zh-TW": hant }[language] ?? frequencies(language, "Hani", lists).words;
  return {
    keys: spellingWeights(
      [...runs].map(([run, probability]) => [run, probability * 3e5]),
      2,
      HAN_NGRAMS,
    ),
    ceiling: 0,
  };
}

/** A lexicon of the commonest words, and a model of spelling for the rest, which counts rare words nearly as common ones. */
function alphabetKeys(language: string, script: string, lists: string): { keys: Map<string, number>; ceiling: number } {
  const { words, broad } = frequencies(language, script, lists);
  const lexicon = [...words]
    .sort((a, b) => b[1] - a[1])
    .slice(0, language === "en" ? 2 * LEXICON : LEXICON)
    .filter(([, probability]) => probability > 2e-6);
  const keys = spellingWeights(
    [...words].map(([word, probability]) => [word, (probability * 1e5) ** 0.3]),
    4,
    NGRAMS,
  );
  // Without a word list the lexicon knows one domain, and much more of a text falls outside it.
  keys.set(START, (keys.get(START) ?? 0) + Math.log(broad ? 0.15 : 0.35));
  for (const [word, probability] of lexicon) keys.set(WHOLE + word, Math.log(probability));
  return { keys, ceiling: Math.round(Math.log(broad ? (lexicon.at(-1)?.[1] ?? 1) : 2e-5) * 100) / 100 };
}

const groups: Record<string, Group> = {};
const weights: Weight[] = [];
for (const [script, list] of Object.entries(LANGUAGES)) {
  const group: Group = { languages: [], ceilings: [], order: script === "Hani" ? 2 : 4, seed: hashKey(script, 1) };
  for (const tag of list.split(" ")) {
    const { keys, ceiling } = script === "Hani" ? hanKeys(tag, wordfreq) : alphabetKeys(tag, script, wordfreq);
    for (const [key, nats] of keys)
      weights.push({ hash: hashKey(key, group.seed), language: group.languages.length, nats });
    group.languages.push(tag.slice(0, 2));
    group.ceilings.push(ceiling);
  }
  groups[script] = group;
}
const file = encodeTable({ version: FORMAT_VERSION, groups, ...oneScriptCharacters(hans, hant) }, weights);
writeFileSync(MODEL_FILE, file);
console.log(`${weights.length} weights, ${(file.length / 1e6).toFixed(2)} MB`);
