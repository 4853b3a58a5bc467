import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { crc32, gunzipSync } from "node:zlib";
import type { Example } from "@earthcloud/parse/train";

export type Language = "en" | "zh";
export type Split = "train" | "dev";
export type Row = Example & { id: string; label: string };
export type Pair = Record<Language, string>;

const PACKAGE = fileURLToPath(new URL("../", import.meta.url));

const lines = (path: string): string[] => gunzipSync(readFileSync(path)).toString().trimEnd().split("\n");

/** The rows of `nlu/<set>/<locale>.<split>.jsonl.gz`. */
export function readRows(data: string, setAndLocale: string, split: Split): Row[] {
  return lines(join(data, "nlu", `${setAndLocale}.${split}.jsonl.gz`)).map((line) => JSON.parse(line));
}

/** The sentence pairs of `parallel/en-zh/<source>.<split>.tsv.gz`. */
export function readPairs(data: string, source: string, split: Split = "train"): Pair[] {
  return lines(join(data, "parallel", "en-zh", `${source}.${split}.tsv.gz`)).map((line) => {
    const [en = "", zh = ""] = line.split("\t");
    return { en, zh };
  });
}

/** Tatoeba's sentences in a language, each with its English. */
export function readTatoeba(data: string, language: string): { en: string; text: string }[] {
  return lines(join(data, "parallel", `en-${language}`, "tatoeba.train.tsv.gz")).map((line) => {
    const [en = "", text = ""] = line.split("\t");
    return { en, text };
  });
}

/** A stretch of an utterance: the value of the named slot, or the words between slots. */
export interface Piece {
  text: string;
  name?: string;
}

export function fromPieces(example: Omit<Example, "text">, pieces: readonly Piece[]): Example {
  let text = "";
  const slots = pieces.flatMap(({ name, text: piece }) => {
    text += piece;
    return name ? [{ name, start: text.length - piece.length, end: text.length }] : [];
  });
  return { ...example, text, slots };
}

export function toPieces({ text, slots = [] }: Example): Piece[] {
  const upToEach = slots.flatMap(({ name, start, end }, at) => [
    { text: text.slice(slots[at - 1]?.end ?? 0, start) },
    { name, text: text.slice(start, end) },
  ]);
  return [...upToEach, { text: text.slice(slots.at(-1)?.end ?? 0) }];
}

/** Lines of `intent<TAB>text`, with slots as `[value](name)` and `\n` for a line break. */
function readMarked(path: string): Example[] {
  const rows = readFileSync(path, "utf8").trimEnd().split(/\r?\n/);
  return rows.map((line, row) => {
    const [intent, marked] = line.split("\t");
    if (!intent || !marked) throw new Error(`${path}:${row + 1} is not intent<TAB>text.`);
    const parts = marked.replaceAll("\\n", "\n").split(/\[([^[\]]+)\]\((\w+)\)/);
    const pieces = parts.flatMap((text, at) =>
      at % 3 === 2 ? [] : { text, name: at % 3 ? parts[at + 1] : undefined },
    );
    return fromPieces({ intent, family: line }, pieces);
  });
}

/** Our own examples, for training. */
export function readExamples(language: string): Example[] {
  const folder = join(PACKAGE, "examples", language);
  const files = readdirSync(folder).filter((file) => file.endsWith(".tsv"));
  return files.sort().flatMap((file) => readMarked(join(folder, file)));
}

/** Our statements, and questions about the world. In Thai, Khmer and Burmese, spaces mark off their words. */
export function readOutside(language: string): Example[] {
  return readMarked(join(PACKAGE, "examples", "outside", `${language}.tsv`));
}

/** Our requests for measuring, which training never reads. */
export function readHeldOut(language: string): Example[] {
  return readMarked(join(PACKAGE, "held-out", "requests", `${language}.tsv`));
}

/** One of the choices, always the same for the same key. */
export function pick<Choice>(choices: readonly Choice[], key: string): Choice {
  return choices[(Math.imul(crc32(key), 0x9e3779b1) >>> 8) % choices.length] as Choice;
}

/** At most `count` items, evenly spread. */
export function sample<Item>(items: readonly Item[], count: number): Item[] {
  const step = Math.max(1, items.length / count);
  return Array.from({ length: Math.min(count, items.length) }, (_, at) => items[Math.floor(at * step)] as Item);
}
