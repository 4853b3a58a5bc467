// The built package against NLP.js at training and at reading, then how time grows with the text. All in CPU time.
// It takes a gzipped JSON Lines file of {text, intent, slots} named `*train.jsonl.gz`, with `*dev.jsonl.gz` beside it.
// Without one it uses our English examples, and holds out every fifth.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { limits } from "@earthcloud/glyphir";
import { modelDirectory } from "@earthcloud/model-parse";
import { createParse, loadDomain } from "@earthcloud/parse";
import { trainDomain } from "@earthcloud/parse/train";

/** @import { Example } from "@earthcloud/parse/train" */

const WARM_UP = 20_000;
const BATCH = 250;

/** @type {(work: () => unknown) => Promise<number>} */
async function seconds(work) {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

/** @type {(file: string) => Example[]} */
function readRows(file) {
  const lines = gunzipSync(readFileSync(file)).toString().trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** @type {(file: string | undefined) => [train: Example[], dev: Example[]]} */
function readSplits(file) {
  if (file && !file.endsWith("train.jsonl.gz")) throw new Error(`The corpus must be named *train.jsonl.gz: ${file}`);
  if (file) return [readRows(file), readRows(file.replace(/train(?=\.jsonl\.gz$)/, "dev"))];
  const folder = join(modelDirectory, "..", "examples", "en");
  const rows = readdirSync(folder)
    .flatMap((name) => readFileSync(join(folder, name), "utf8").trimEnd().split("\n"))
    .map((line) => line.replace(/\[([^[\]]+)\]\(\w+\)/g, "$1").replaceAll("\\n", "\n"))
    .map((line) => line.split("\t"))
    .map(([intent = "", text = ""]) => ({ intent, text }));
  return [rows.filter((_, at) => at % 5 > 0), rows.filter((_, at) => at % 5 === 0)];
}

const [train, dev] = readSplits(process.argv[2]);
const domains = new Map();
const handlers = createParse({ domains });
/** @type {(text: string, domain?: string) => unknown} */
const parse = (text, domain) =>
  handlers
    .parse({ request: { turn: { text }, options: { domain } } })
    [Symbol.iterator]()
    .next();
console.log(`First parse: ${Math.round(1000 * (await seconds(() => parse("Can you shorten this for me?"))))} ms`);

const { containerBootstrap, Nlp, LangEn } = createRequire(import.meta.url)("@nlpjs/basic");
const container = await containerBootstrap();
container.use(LangEn);
const peer = new Nlp({ container, languages: ["en"], autoSave: false, autoLoad: false, nlu: { log: false } });
for (const { text, intent } of train) peer.addDocument("en", text, intent);
const theirTraining = await seconds(() => peer.train());
const ourTraining = await seconds(() => domains.set("bench", trainDomain(train, { name: "bench" })));
console.log(`Training on ${train.length} rows: ${ourTraining.toFixed(1)} s; NLP.js ${theirTraining.toFixed(1)} s`);

/** @type {[name: string, read: (text: string) => unknown][]} */
const readers = [
  ["NLP.js", (text) => peer.classify("en", text)],
  ["Intent alone", loadDomain(domains.get("bench")).classify],
  ["Whole parse", (text) => parse(text, "bench")],
];

/**
 * Each reader's seconds. They take turns, a batch at a time, so that a change in the machine's load falls on all.
 * @type {(texts: string[]) => Promise<number[]>}
 */
async function race(texts) {
  const spent = readers.map(() => 0);
  for (let from = 0; from < texts.length; from += BATCH) {
    for (const [at, [, read]] of readers.entries()) {
      const batch = await seconds(async () => {
        for (const text of texts.slice(from, from + BATCH)) {
          const result = read(text);
          if (result instanceof Promise) await result;
        }
      });
      spent[at] = (spent[at] ?? 0) + batch;
    }
  }
  return spent;
}

// No text comes twice, because NLP.js remembers those that it has prepared. The warm-up adds a word to training turns.
const known = new Set(train.map(({ text }) => text));
const unseen = [...new Set(dev.map(({ text }) => text))].filter((text) => !known.has(text));
const words = "then again here too also first please thanks well though anyway okay".split(" ");
await race(words.flatMap((word) => [...known].map((text) => `${text} ${word}`)).slice(0, WARM_UP));
const spent = await race(unseen);
for (const [at, [name]] of readers.entries()) {
  const [theirs = 0, own = 0] = [spent[0], spent[at]];
  const each = `${((1e6 * own) / unseen.length).toFixed(0)} µs for each of ${unseen.length} turns`;
  console.log(`${name}: ${each}${at > 0 ? `, ${(theirs / own).toFixed(2)} × NLP.js's rate` : ""}`);
}

const UNITS = ["Wake me at 7. ", "play the ", "明天七点叫我", "好。", "1", "a", "a.", "a@b.co ", "\u0301", "!", "Hi\n"];
for (const unit of process.argv[2] ? [] : UNITS) {
  /** @type {(length: number) => Promise<number>} */
  const time = (length) => seconds(() => parse("Hi ".padEnd(length, unit)));
  await time(limits.text / 10);
  const [tenth, whole] = [await time(limits.text / 10), await time(limits.text)];
  console.log(
    `${JSON.stringify(unit)} to the limit: ${Math.round(1000 * whole)} ms, ${(whole / tenth).toFixed(0)} × a tenth`,
  );
}
