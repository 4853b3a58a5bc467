// Recognised slots against chrono's dates alone, then how time grows with the text. All in CPU time.
// With a folder of MASSIVE's LOCALE.dev.jsonl.gz files as its argument, it also measures on those.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { limits } from "@earthcloud/glyphir";
import { modelDirectory } from "@earthcloud/model-parse";
import { type Entity, findEntities } from "../src/entities/find-entities.js";
import { chronoLocale } from "../src/entities/libraries.js";

interface Row {
  text: string;
  slots?: { name: string; start: number; end: number }[];
}

const LOCALES = { "en-US": "en", "zh-CN": "zh", "ja-JP": "ja", "es-ES": "es", "fr-FR": "fr", "de-DE": "de" };
const now = new Date("2026-05-11T02:00:00Z");

function find(text: string, lang: string): Entity[] {
  return findEntities(text, { sentences: [{ start: 0, end: text.length, lang }], now, timeZone: "America/New_York" });
}

function milliseconds(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

function microsecondsEach(rows: readonly Row[], read: (text: string) => unknown): number {
  const rounds = (count: number): void => {
    for (let round = 0; round < count; round++) for (const { text } of rows) read(text);
  };
  rounds(5);
  return (1000 * milliseconds(() => rounds(5))) / 5 / rows.length;
}

/** The share of the labelled dates and times that overlap a datetime or a duration. */
function covered(rows: readonly Row[], read: (text: string) => { start: number; end: number }[]): string {
  const hits = rows.flatMap(({ text, slots = [] }) =>
    slots
      .filter(({ name }) => name === "date" || name === "time")
      .map((slot) => read(text).some(({ start, end }) => start < slot.end && end > slot.start)),
  );
  return `${((100 * hits.filter(Boolean).length) / hits.length).toFixed(1)}%`;
}

function ourExamples(language: string): Row[] {
  const folder = join(modelDirectory, "..", "examples", language);
  return readdirSync(folder)
    .flatMap((file) => readFileSync(join(folder, file), "utf8").trimEnd().split("\n"))
    .map((line) => ({ text: (line.split("\t")[1] ?? "").replace(/\[([^[\]]+)\]\(\w+\)/g, "$1") }));
}

function massive(folder: string, locale: string): Row[] {
  const lines = gunzipSync(readFileSync(join(folder, `${locale}.dev.jsonl.gz`))).toString();
  return lines
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
}

for (const text of ["Can you shorten this?", "Call me tomorrow at 9am.", "It is due on 2026-07-04."]) {
  console.log(`First ${JSON.stringify(text)}: ${Math.round(milliseconds(() => find(text, "en")))} ms`);
}

const folder = process.argv.slice(2).find((path) => existsSync(join(path, "en-US.dev.jsonl.gz")));
for (const [locale, language] of Object.entries(LOCALES)) {
  const rows = folder ? massive(folder, locale) : ourExamples(language);
  const peer = chronoLocale(language).casual;
  const ours = microsecondsEach(rows, (text) => find(text, locale));
  const theirs = microsecondsEach(rows, (text) => peer.parse(text, now));
  console.log(`${locale}: ${ours.toFixed(0)} µs a turn, ${(ours / theirs).toFixed(2)} × chrono's ${theirs.toFixed(0)}`);
  if (!folder) continue;
  const found = covered(rows, (text) => find(text, locale).filter(({ type }) => /^d/.test(type)));
  const peerFound = covered(rows, (text) =>
    peer.parse(text, now).map(({ index, text: words }) => ({ start: index, end: index + words.length })),
  );
  console.log(`  dates and times found: ${found}; chrono ${peerFound}`);
}

const DENSE = {
  en: [
    "1",
    "1 ",
    "1,",
    "one ",
    "$5 ",
    "5pm ",
    "May 3 at 9 to 5pm, ",
    "2026-05-03 ",
    "1/2 ",
    "in 9999 weeks ",
    "half past ",
  ],
  zh: ["一", "一万", "三点", "明天下午三点半"],
  de: ["einhundert", "am 3. Mai um 8 Uhr "],
  ru: ["завтра в 7 утра ", "1 "],
};
for (const [lang, units] of Object.entries(DENSE)) {
  for (const unit of units) {
    const time = (length: number): number => milliseconds(() => find("".padEnd(length, unit), lang));
    time(limits.text / 10);
    const [tenth, whole] = [time(limits.text / 10), time(limits.text)];
    console.log(
      `${JSON.stringify(unit)} to the limit: ${Math.round(whole)} ms, ${(whole / tenth).toFixed(0)} × a tenth`,
    );
  }
}
