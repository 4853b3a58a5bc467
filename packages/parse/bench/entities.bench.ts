// Recognised slots against chrono's dates alone, then how time grows with the text. All in CPU time.
// With a folder of MASSIVE's LOCALE.dev.jsonl.gz files as its argument, it also measures on those.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { limits } from "@earthcloud/glyphir";
import { reportGrowth } from "../../../scripts/bench/growth.js";
import { cpuMedian, cpuOnce, scaled } from "../../../scripts/bench/measure.js";
import { figure, report, skip } from "../../../scripts/bench/report.js";
import { type Entity, findEntities } from "../src/entities/find-entities.js";
import { chronoLocale } from "../src/entities/libraries.js";
import { ourExamples, type Row, readRows } from "./corpora.js";

const LOCALES = { "en-US": "en", "zh-CN": "zh", "ja-JP": "ja", "es-ES": "es", "fr-FR": "fr", "de-DE": "de" };
const now = new Date("2026-05-11T02:00:00Z");

function find(text: string, lang: string): Entity[] {
  return findEntities(text, { sentences: [{ start: 0, end: text.length, lang }], now, timeZone: "America/New_York" });
}

async function microsecondsEach(rows: readonly Row[], read: (text: string) => unknown): Promise<number> {
  return (await cpuMedian(() => rows.map(({ text }) => read(text)), 9)) / rows.length;
}

/** The percentage of the labelled dates and times that overlap a datetime or a duration. */
function covered(rows: readonly Row[], read: (text: string) => { start: number; end: number }[]): number {
  const hits = rows.flatMap(({ text, slots = [] }) =>
    slots
      .filter(({ name }) => name === "date" || name === "time")
      .map((slot) => read(text).some(({ start, end }) => start < slot.end && end > slot.start)),
  );
  return (100 * hits.filter(Boolean).length) / hits.length;
}

for (const text of ["Can you shorten this?", "Call me tomorrow at 9am.", "It is due on 2026-07-04."]) {
  console.log(`First ${JSON.stringify(text)}: ${figure((await cpuOnce(() => find(text, "en"))) / 1000)} ms`);
}

const folder = process.argv.slice(2).find((path) => existsSync(join(path, "en-US.dev.jsonl.gz")));
if (!folder) skip("dates and times found", "no folder of MASSIVE's LOCALE.dev.jsonl.gz files was named");
for (const [locale, language] of Object.entries(LOCALES)) {
  const rows = folder ? readRows(join(folder, `${locale}.dev.jsonl.gz`)) : ourExamples(language).slice(0, scaled(2000));
  const peer = chronoLocale(language).casual;
  const ours = await microsecondsEach(rows, (text) => find(text, locale));
  const theirs = await microsecondsEach(rows, (text) => peer.parse(text, now));
  report({ what: `Recognised slots, ${locale}`, unit: "µs", ours, peer: "chrono-node, dates only", theirs });
  if (!folder) continue;
  const found = covered(rows, (text) => find(text, locale).filter(({ type }) => /^d/.test(type)));
  const peerFound = covered(rows, (text) =>
    peer.parse(text, now).map(({ index, text: words }) => ({ start: index, end: index + words.length })),
  );
  report({ what: `Dates and times found, ${locale}`, unit: "%", ours: found, peer: "chrono-node", theirs: peerFound });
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
  await reportGrowth(`Slots in ${lang}`, units, scaled(limits.text, 1000), (text) => find(text, lang));
}
