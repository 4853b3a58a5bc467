import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { decode } from "@msgpack/msgpack";
import { letterRuns } from "../src/detection/letters.js";

/** Words with their probabilities. */
export type Frequencies = Map<string, number>;

const WORDFREQ_NAMES: Record<string, string> = { tl: "fil", hr: "sh", "zh-CN": "zh" };

/** The runs of one script in some texts, each text with a weight. */
export function countWords(texts: Iterable<[string, number]>, script: string): Frequencies {
  const counts: Frequencies = new Map();
  let total = 0;
  for (const [text, weight] of texts) {
    for (const run of letterRuns(text).filter((each) => each.script === script)) {
      counts.set(run.text, (counts.get(run.text) ?? 0) + weight);
      total += weight;
    }
  }
  return new Map([...counts].map(([word, count]) => [word, count / total]));
}

/** A list of the wordfreq package: after a header, the words whose frequency is 0, 1, 2… centibels below 1. */
export function readWordList(folder: string, language: string): [string, number][] | undefined {
  const file = join(folder, `small_${WORDFREQ_NAMES[language] ?? language}.msgpack.gz`);
  if (!existsSync(file)) return undefined;
  const [, ...bands] = decode(gunzipSync(readFileSync(file))) as string[][];
  return bands.flatMap((words, centibels) => words.map((word): [string, number] => [word, 10 ** (-centibels / 100)]));
}

/** A weighted mean. */
export function mix(parts: [Frequencies, number][]): Frequencies {
  const total = parts.reduce((sum, [, weight]) => sum + weight, 0);
  const mixed: Frequencies = new Map();
  for (const [part, weight] of parts) {
    for (const [word, probability] of part) mixed.set(word, (mixed.get(word) ?? 0) + (probability * weight) / total);
  }
  return mixed;
}

/** The same words as typed on a keyboard without their accents. */
export function unaccented(words: Frequencies): Frequencies {
  const plain = (word: string): string =>
    word
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[łđıə]/g, (letter) => "ldie".charAt("łđıə".indexOf(letter)));
  return countWords(
    [...words].map(([word, probability]) => [plain(word), probability]),
    "Latn",
  );
}
