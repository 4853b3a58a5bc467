// Training and parsing against NLP.js on our English examples, then how time grows with the text. All in CPU time.
// Given a gzipped JSON Lines file of {text, intent}, such as CLINC150's, it compares training on that and stops.
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { limits } from "@earthcloud/glyphir";
import { modelDirectory } from "@earthcloud/model-parse";
import { createParse, loadDomain } from "@earthcloud/parse";
import { trainDomain } from "@earthcloud/parse/train";

async function seconds(work: () => unknown): Promise<number> {
  const before = process.cpuUsage();
  await work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1e6;
}

const handlers = createParse();
const parse = (text: string): unknown =>
  handlers
    .parse({ request: { turn: { text } } })
    [Symbol.iterator]()
    .next();
console.log(`First parse: ${Math.round(1000 * (await seconds(() => parse("Can you shorten this for me?"))))} ms`);

const folder = join(modelDirectory, "..", "examples", "en");
const ourExamples = readdirSync(folder)
  .flatMap((file) => readFileSync(join(folder, file), "utf8").trimEnd().split("\n"))
  .map((line) =>
    line
      .replace(/\[([^[\]]+)\]\(\w+\)/g, "$1")
      .replaceAll("\\n", "\n")
      .split("\t"),
  )
  .map(([intent = "", text = ""]) => ({ intent, text }));
const corpus = process.argv.slice(2).find((argument) => argument.endsWith(".jsonl.gz"));
const examples: typeof ourExamples = corpus
  ? gunzipSync(readFileSync(corpus))
      .toString()
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line))
  : ourExamples;

const { containerBootstrap, Nlp, LangEn } = createRequire(import.meta.url)("@nlpjs/basic");
const container = await containerBootstrap();
container.use(LangEn);
const peer = new Nlp({ container, languages: ["en"], autoSave: false, autoLoad: false, nlu: { log: false } });
for (const { text, intent } of examples) peer.addDocument("en", text, intent);
const theirTraining = await seconds(() => peer.train());
const ourTraining = await seconds(() => trainDomain(examples, { name: "bench" }));
console.log(`Training on ${examples.length} rows: ${ourTraining.toFixed(1)} s; NLP.js ${theirTraining.toFixed(1)} s`);
if (corpus) process.exit(0);

/** Every round's texts are new, because NLP.js remembers the texts that it has prepared. */
async function perSecond(read: (text: string) => unknown): Promise<number> {
  const round = async (suffix: string): Promise<void> => {
    for (const { text } of examples) await read(`${text} ${suffix}`);
  };
  // The first rounds pay for compiling, and any one may pay for collecting another's garbage, so take the median.
  const spent: number[] = [];
  for (const suffix of "now then today soon again here too also first".split(" ")) {
    spent.push(await seconds(() => round(suffix)));
  }
  return examples.length / (spent.slice(4).sort((a, b) => a - b)[2] as number);
}

const builtIn = loadDomain(readFileSync(join(modelDirectory, "intents", "en.ecm")));
const theirs = await perSecond((text) => peer.classify("en", text));
for (const [name, read] of Object.entries({ "Intent alone": builtIn.classify, "Whole parse": parse })) {
  const rate = await perSecond(read);
  console.log(`${name}: ${Math.round(rate)} a second, ${(rate / theirs).toFixed(2)} × NLP.js's ${Math.round(theirs)}`);
}

for (const unit of [
  "Wake me at 7. ",
  "play the ",
  "明天七点叫我",
  "好。",
  "1",
  "a",
  "a.",
  "a@b.co ",
  "\u0301",
  "!",
  "Hi\n",
]) {
  const time = (length: number): Promise<number> => seconds(() => parse("Hi ".padEnd(length, unit)));
  await time(limits.text / 10);
  const [tenth, whole] = [await time(limits.text / 10), await time(limits.text)];
  console.log(
    `${JSON.stringify(unit)} to the limit: ${Math.round(1000 * whole)} ms, ${(whole / tenth).toFixed(0)} × a tenth`,
  );
}
