// Prints the figures of docs/tone.md, from whole blocks: tsx packages/model-parse/training/tone/measure.ts DATA
import { createParse } from "@earthcloud/parse";
import { readRows, sample } from "../data.js";
import { COCOA } from "./formality.js";
import { typed } from "./rows.js";

const [data = "", ...extra] = process.argv.slice(2);
if (!data || extra.length > 0) {
  console.error("Usage: measure.ts DATA\nDATA holds the folder nlu/.");
  process.exit(2);
}

type Aspect = "sentiment" | "politeness" | "formality";
type Outcome = [expected: string, said: string];

const { parse } = createParse();

/** The handler never suspends, so its first step gives the block. */
function said(text: string, lang: string): Record<string, unknown> {
  const { value } = parse({ request: { turn: { text, lang } } })
    [Symbol.iterator]()
    .next();
  if (!("glyphir_block" in value)) throw new Error("The parse handler suspended.");
  const { meaning } = value.glyphir_block;
  return { sentiment: meaning?.sentiment, ...meaning?.tone };
}

function outcomes(set: string, aspect: Aspect, without?: string): Outcome[] {
  const rows = readRows(data, set, "dev").filter(({ label }) => label !== without);
  return rows.map(({ text, label }) => [
    label === "informal" ? "casual" : label,
    String(said(text, set.slice(-2))[aspect]),
  ]);
}

const share = (rows: Outcome[], test: (row: Outcome) => boolean): number => rows.filter(test).length / rows.length;
const accuracy = (rows: Outcome[]): number => share(rows, ([expected, got]) => expected === got);

function macroF1(rows: Outcome[]): number {
  const scores = [...new Set(rows.map(([expected]) => expected))].map((label) => {
    const right = share(rows, ([expected, got]) => expected === label && got === label);
    return (2 * right) / (share(rows, ([expected]) => expected === label) + share(rows, ([, got]) => got === label));
  });
  return scores.reduce((sum, score) => sum + score) / scores.length;
}

const percent = (value: number): string => (100 * value).toFixed(1);
const print = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function report(name: string, rows: Outcome[], measure: typeof accuracy): void {
  const neutral = percent(share(rows, ([, got]) => got === "neutral"));
  print(name, rows.length, measure === accuracy ? "accuracy" : "macro F1", percent(measure(rows)), neutral);
}

print("Set", "Rows", "Measure", "Score", "Called `neutral`");
print("---", "--:", "---", "--:", "--:");
for (const set of ["goemotions/en", "nusax-senti/en", "nusax-senti/id"])
  report(set, outcomes(set, "sentiment"), macroF1);
report("tydip/en, polite and impolite rows", outcomes("tydip/en", "politeness", "neutral"), accuracy);
report("tydip/en, all rows", outcomes("tydip/en", "politeness"), macroF1);
const cocoa = COCOA.map((language) => outcomes(`cocoa-mt/${language}`, "formality"));
report("cocoa-mt, all ten", cocoa.flat(), accuracy);
for (const [at, rows] of cocoa.entries()) report(`cocoa-mt/${COCOA[at]}`, rows, accuracy);
for (const set of ["pavlick-formality/en", "in-formal-sentences/de"]) report(set, outcomes(set, "formality"), macroF1);

console.log();
print("Plain requests", "Rows", "Sentiment `neutral`", "Not `impolite`", "Formality `neutral`");
print("---", "--:", "--:", "--:", "--:");
const locales = ["en-US", "zh-CN", "zh-TW", "es-ES", "fr-FR", "de-DE", "ja-JP", "id-ID"];
for (const set of [...locales.map((locale) => `massive/${locale}`), "clinc150/en", "banking77/en", "dolly/en"]) {
  const rows = sample(readRows(data, set, "dev"), 500).map(({ text }) =>
    said(typed(text), set.split("/")[1] as string),
  );
  const being = (aspect: Aspect, label: string): number =>
    rows.filter((row) => row[aspect] === label).length / rows.length;
  const shares = [being("sentiment", "neutral"), 1 - being("politeness", "impolite"), being("formality", "neutral")];
  print(set, rows.length, ...shares.map(percent));
}
