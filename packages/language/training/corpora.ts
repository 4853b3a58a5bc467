import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

const MOST_LINES = 40_000;

function lines(file: string): string[] {
  return gunzipSync(readFileSync(file)).toString().split("\n").filter(Boolean);
}

/** The texts of one set's split, by the locale in each file's name. */
export function readSplit(data: string, set: string, split: "train" | "dev"): Map<string, string[]> {
  const folder = join(data, "nlu", set);
  const files = readdirSync(folder)
    .filter((file) => file.endsWith(`.${split}.jsonl.gz`))
    .sort();
  return new Map(
    files.map((file) => [file.split(".")[0] ?? "", lines(join(folder, file)).map((line) => JSON.parse(line).text)]),
  );
}

/** Evenly spaced lines, because some files are sorted by length. */
function thin(all: string[]): string[] {
  const step = Math.ceil(all.length / MOST_LINES);
  return all.filter((_, index) => index % step === 0);
}

/**
 * Training text by language ("zh-CN" and "zh-TW" apart), a list for each source. Tatoeba's development sentences also
 * occur in its parallel files, so every development text is left out.
 */
export function readCorpora(data: string): Map<string, string[][]> {
  const heldOut = new Set(["tatoeba", "massive"].flatMap((set) => [...readSplit(data, set, "dev").values()].flat()));
  const corpora = new Map<string, string[][]>();
  const add = (locale: string, texts: string[]): void => {
    const language = locale.startsWith("zh") ? locale : (locale.split("-")[0] ?? "");
    corpora.set(language, [...(corpora.get(language) ?? []), thin(texts.filter((text) => !heldOut.has(text)))]);
  };
  for (const set of ["massive", "cocoa-mt", "nusax-senti", "goemotions", "banking77", "dolly"]) {
    for (const [locale, texts] of readSplit(data, set, "train")) add(locale, texts);
  }
  const column = (pair: string, source: string, index: number): string[] => {
    const file = join(data, "parallel", pair, `${source}.train.tsv.gz`);
    if (!existsSync(file)) throw new Error(`The data folder lacks ${file}`);
    return lines(file).map((line) => line.split("\t")[index] ?? "");
  };
  for (const language of ["de", "es", "fr", "ja"]) add(language, column(`en-${language}`, "tatoeba", 1));
  for (const source of ["tatoeba", "kubernetes-docs", "python-docs", "tldr-ui", "lobechat-agents"]) {
    add("en", column("en-zh", source, 0));
    add("zh-CN", column("en-zh", source, 1));
  }
  add("zh-CN", column("en-zh", "hanzigraph", 1));
  return corpora;
}
