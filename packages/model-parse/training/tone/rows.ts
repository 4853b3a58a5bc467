import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { type Example, type TrainOptions, trainDomain } from "@earthcloud/parse/train";
import { modelDirectory } from "../../src/index.js";
import { pick, readExamples, readRows, sample } from "../data.js";

export const TONE_FOLDER: string = join(modelDirectory, "tone");

const LOCALES: Record<string, string> = {
  ...{ de: "de-DE", en: "en-US", es: "es-ES", fr: "fr-FR", hi: "hi-IN", id: "id-ID", it: "it-IT" },
  ...{ ja: "ja-JP", ko: "ko-KR", nl: "nl-NL", pt: "pt-PT", vi: "vi-VN", zh: "zh-CN" },
};
/** The languages in which we have examples of our own. */
const WRITTEN = new Set(["de", "en", "es", "fr", "ja", "ko", "pt", "zh"]);

const { marks } = JSON.parse(readFileSync(join(TONE_FOLDER, "marks.json"), "utf8")) as { marks: [string, string][] };
const patterns = marks.map(([pattern, symbol]) => [new RegExp(pattern, "g"), symbol] as const);

/** A text as the tone models read it. Colons and quotes go, or the trainer would set aside what follows as pasted. */
export function marked(text: string): string {
  for (const [pattern, symbol] of patterns) text = text.replace(pattern, symbol);
  return text.replace(/[:：](?![/\d])|[\n"“”「」]/g, " ");
}

export function labelled(texts: readonly string[], intent: string, weight: number): Example[] {
  return texts.map((text) => ({ text, intent, weight }));
}

export function trainTone(
  name: string,
  rows: readonly Example[],
  most: number,
  more?: Partial<TrainOptions>,
): Uint8Array {
  const examples = rows.map((row) => ({ ...row, text: marked(row.text) })).filter(({ text }) => text.trim());
  return trainDomain(examples, { name, rejection: 0, maxWeights: { intents: most }, ...more });
}

/** Gives transcribed speech the end marks of typed text, so that no model takes their absence for a label. */
export function typed(text: string): string {
  const endings = /[\u3040-\u9fff]/.test(text) ? ["", "。", "？"] : ["", ".", "?"];
  return /[.?!。？！]$/.test(text) ? text : text + pick(endings, text);
}

/** Commands and questions to an assistant. */
export function commands(data: string, language: string, count: number): string[] {
  const rows = readRows(data, `massive/${LOCALES[language]}`, "train");
  const plain = rows.filter(({ intent }) => !/^general|likeness|social/.test(intent));
  return sample(plain, count).map(({ text }) => typed(text));
}

/** The first line of each of our own examples, but for those of some intents. */
export function ownExamples(language: string, without?: RegExp): string[] {
  const examples = WRITTEN.has(language) ? readExamples(language) : [];
  return examples.filter(({ intent }) => !without?.test(intent)).map(({ text }) => text.split("\n")[0] as string);
}

export function texts(data: string, set: string, count: number): string[] {
  return sample(readRows(data, set, "train"), count).map(({ text }) => typed(text.slice(0, 300)));
}

/** English sentences with their translations. */
export function translations(data: string, language: string, source = "tatoeba"): [en: string, other: string][] {
  const file = gunzipSync(readFileSync(join(data, "parallel", `en-${language}`, `${source}.train.tsv.gz`)));
  const lines = file.toString().trimEnd().split("\n");
  return lines.map((line) => line.split("\t") as [string, string]);
}
