// The rows that the benchmarks read.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { modelDirectory } from "@earthcloud/model-parse";

export interface Row {
  text: string;
  intent: string;
  slots?: { name: string; start: number; end: number }[];
}

/** The rows of a gzipped JSON Lines file. */
export function readRows(file: string): Row[] {
  const lines = gunzipSync(readFileSync(file)).toString().trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** The project's own examples in a language, without their slots. */
export function ourExamples(language: string): Row[] {
  const folder = join(modelDirectory, "..", "examples", language);
  return readdirSync(folder)
    .flatMap((name) => readFileSync(join(folder, name), "utf8").trimEnd().split("\n"))
    .map((line) => line.replace(/\[([^[\]]+)\]\(\w+\)/g, "$1").replaceAll("\\n", "\n"))
    .map((line) => line.split("\t"))
    .map(([intent = "", text = ""]) => ({ intent, text }));
}
