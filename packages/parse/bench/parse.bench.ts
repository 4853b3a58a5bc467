// The built package against NLP.js at training and at reading, then how time grows with the text. All in CPU time.
// It takes a gzipped JSON Lines file of {text, intent, slots} named `*train.jsonl.gz`, with `*dev.jsonl.gz` beside it.
// Without one it uses our English examples, and holds out every fifth.
import { createRequire } from "node:module";
import { limits } from "@earthcloud/glyphir";
import { createParse, loadDomain } from "@earthcloud/parse";
import { trainDomain } from "@earthcloud/parse/train";
import { reportGrowth } from "../../../scripts/bench/growth.js";
import { cpuOnce, scaled } from "../../../scripts/bench/measure.js";
import { figure, report, skip } from "../../../scripts/bench/report.js";
import { ourExamples, type Row, readRows } from "./corpora.js";

const WARM_UP = scaled(20_000);
const BATCH = 250;

const seconds = async (work: () => unknown): Promise<number> => (await cpuOnce(work)) / 1e6;

function readSplits(file: string | undefined): [train: Row[], dev: Row[]] {
  if (file && !file.endsWith("train.jsonl.gz")) throw new Error(`The corpus must be named *train.jsonl.gz: ${file}`);
  if (file) return [readRows(file), readRows(file.replace(/train(?=\.jsonl\.gz$)/, "dev"))];
  skip("parsing a public corpus", "no *train.jsonl.gz was named, so the project's English examples stand in");
  const all = ourExamples("en");
  const step = Math.ceil(all.length / scaled(all.length, 100));
  const rows = all.filter((_, at) => at % step === 0);
  return [rows.filter((_, at) => at % 5 > 0), rows.filter((_, at) => at % 5 === 0)];
}

const [train, dev] = readSplits(process.argv[2]);
const domains = new Map();
const handlers = createParse({ domains });
const parse = (text: string, domain?: string): unknown =>
  handlers
    .parse({ request: { turn: { text }, options: { domain } } })
    [Symbol.iterator]()
    .next();
console.log(`First parse: ${figure(1000 * (await seconds(() => parse("Can you shorten this for me?"))))} ms`);

const { containerBootstrap, Nlp, LangEn } = createRequire(import.meta.url)("@nlpjs/basic");
const container = await containerBootstrap();
container.use(LangEn);
const peer = new Nlp({ container, languages: ["en"], autoSave: false, autoLoad: false, nlu: { log: false } });
for (const { text, intent } of train) peer.addDocument("en", text, intent);
const theirTraining = await seconds(() => peer.train());
const ourTraining = await seconds(() => domains.set("bench", trainDomain(train, { name: "bench" })));
report({
  what: `Training on ${train.length} rows`,
  unit: "s",
  ours: ourTraining,
  peer: "NLP.js",
  theirs: theirTraining,
  target: { of: "ratio", atMost: 1 },
});

const readers: ((text: string) => unknown)[] = [
  (text) => peer.classify("en", text),
  loadDomain(domains.get("bench")).classify,
  (text) => parse(text, "bench"),
];

/** Each reader's seconds. They take turns, a batch at a time, so that a change in the machine's load falls on all. */
async function race(texts: string[]): Promise<number[]> {
  const spent = readers.map(() => 0);
  for (let from = 0; from < texts.length; from += BATCH) {
    for (const [at, read] of readers.entries()) {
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
const [theirs = 0, intent = 0, whole = 0] = (await race(unseen)).map((spent) => unseen.length / spent);
const beside = { unit: "a CPU second", peer: "NLP.js", theirs };
report({ what: "Intent alone", ours: intent, ...beside, target: { of: "ratio", atLeast: 3 } });
report({ what: "A whole parse, no canonical", ours: whole, ...beside, target: { of: "ratio", atLeast: 0.4 } });

const UNITS = ["Wake me at 7. ", "play the ", "明天七点叫我", "好。", "1", "a", "a.", "a@b.co ", "\u0301", "!", "Hi\n"];
await reportGrowth("A parse", UNITS, scaled(limits.text, 1000), (text) => parse(`Hi ${text.slice(3)}`));
