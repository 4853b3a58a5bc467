// Prints the model card's figures: tsx packages/model-parse/training/measure.ts DATA [--own-domains]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Domain, loadDomain } from "@earthcloud/parse";
import { type Example, evaluate, trainDomain } from "@earthcloud/parse/train";
import { modelDirectory } from "../src/index.js";
import { borrowedEnglish } from "./borrowed.js";
import { LANGUAGES, readHeldOut, readPairs, readRows } from "./data.js";
import { LOCALES } from "./intents.js";
import { nonsense, plainStatements } from "./outside.js";

const [data, flag] = process.argv.slice(2);
if (!data || (flag && flag !== "--own-domains")) {
  console.error("Usage: measure.ts DATA [--own-domains]\n--own-domains also trains and measures two domains.");
  process.exit(2);
}

const shipped = (folder: string, language: string): Domain =>
  loadDomain(readFileSync(join(modelDirectory, folder, `${language}.ecm`)));
const percent = (share: number | null): string => (share === null ? "" : (100 * share).toFixed(1));
const print = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);

function report(name: string, domain: Pick<Domain, "understand">, examples: Example[]): void {
  const { rows, accuracy, slot_f1, out_of_scope_recall, calibration_error } = evaluate(domain, examples);
  print(name, rows, ...[accuracy, slot_f1, out_of_scope_recall, calibration_error].map(percent));
}

/** The held-out requests label no other slot. */
function audienceOnly(domain: Domain): Pick<Domain, "understand"> {
  return {
    understand(text: string): ReturnType<Domain["understand"]> {
      const { intent, slots } = domain.understand(text);
      return { intent, slots: slots.filter(({ name }) => name === "audience") };
    },
  };
}

function asTyped(example: Example, at: number, marks: string): Example {
  const text = example.text.replace(/^[a-z]|\bi\b/g, (letter) => letter.toUpperCase());
  return { ...example, text: text + marks[at % marks.length] };
}

function macroF1(domain: Domain, rows: { text: string; label: string }[]): number {
  const guesses = rows.map(({ text }) => domain.classify(text).kind);
  const scores = domain.intents.map((kind) => {
    const right = rows.filter(({ label }, at) => label === kind && guesses[at] === kind).length;
    const named = [...guesses, ...rows.map(({ label }) => label)].filter((label) => label === kind).length;
    return (2 * right) / named;
  });
  return scores.reduce((sum, score) => sum + score) / scores.length;
}

print("Set", "Rows", "Intent accuracy", "Slot F1", "`unknown` recall", "Calibration error");
print("---", "--:", "--:", "--:", "--:", "--:");
for (const language of LANGUAGES) {
  const domain = shipped("intents", language);
  for (const locale of LOCALES[language]) {
    const rows = readRows(data, `massive/${locale}`, "dev");
    const typed = rows.map((row, at) => asTyped(row, at, language === "en" ? ".?!" : "。？！"));
    report(`MASSIVE ${locale}`, domain, rows);
    report(`MASSIVE ${locale}, with capitals and end marks`, domain, typed);
  }
  for (const source of ["tatoeba", "flores"]) {
    const pairs = plainStatements(readPairs(data, source, "dev"));
    const statements = pairs.map((pair) => ({ text: pair[language], intent: "unknown" }));
    report(`Statements, ${source}, ${language}`, domain, statements);
  }
  report(`Random characters, ${language}`, domain, nonsense(language, 300, "dev"));
  if (language === "en") report("CLINC150, BANKING77, Dolly and MBPP, mapped", domain, borrowedEnglish(data, "dev"));
  for (const set of language === "zh" ? ["zh", "zh-TW"] : [language]) {
    report(`Our held-out requests, ${set}`, audienceOnly(domain), readHeldOut(set));
  }
}
for (const set of flag ? ["clinc150/en", "banking77/en"] : []) {
  const own = loadDomain(trainDomain(readRows(data, set, "train"), { name: set }));
  report(`${set} as a domain of its own, default settings`, own, readRows(data, set, "dev"));
}
const sentiment = macroF1(shipped("sentiment", "en"), readRows(data, "goemotions/en", "dev"));
console.log(`\nSentiment, GoEmotions: macro F1 ${percent(sentiment)}`);
