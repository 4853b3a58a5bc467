// Prints the model card's figures: tsx packages/model-parse/training/measure.ts DATA [LOCALE... | --own-domains]
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { type Domain, loadDomain } from "@earthcloud/parse";
import { type Example, evaluate, trainDomain } from "@earthcloud/parse/train";
import { modelDirectory } from "../src/index.js";
import { readHeldOut, readRows, readTatoeba, sample } from "./data.js";
import { LOCALES, languageOf, UNSPACED, WITH_REQUESTS } from "./locales.js";
import { withoutEdgeSpaces } from "./massive.js";
import { nonsense } from "./outside.js";
import { rewrite } from "./variations.js";

const [data = "", ...named] = process.argv.slice(2);
const ownDomains = named.join() === "--own-domains";
if (!data || (!ownDomains && named.some((locale) => !LOCALES.includes(locale)))) {
  console.error("Usage: measure.ts DATA [LOCALE... | --own-domains]");
  process.exit(2);
}

type Share = number | null;
const percent = (share: Share): string => (share === null ? "" : (100 * share).toFixed(1));
const print = (name: string, shares: Share[]): void => console.log(`| ${[name, ...shares.map(percent)].join(" | ")} |`);
const head = (columns: string): void => console.log(`| ${columns} |\n|${" --: |".repeat(columns.split("|").length)}`);

/** With a capital, an end mark, and no spaces where people put none. */
function asTyped(example: Example, at: number, language: string): Example {
  const marks = UNSPACED.includes(language) && language !== "th" ? "。？！" : ".?!";
  const capital = (letter: string): string => (letter.toUpperCase().length === 1 ? letter.toUpperCase() : letter);
  const typed = rewrite(withoutEdgeSpaces(example), (text) => text.replace(/\bi\b/g, capital));
  return { ...typed, text: typed.text.replace(/^./, capital) + marks[at % marks.length] };
}

/** Tatoeba's sentences that are not questions or exclamations. Some are commands, so no model should refuse them all. */
function statements(language: string): Example[] {
  if (!existsSync(join(data, "nlu", "tatoeba", `${language}.dev.jsonl.gz`))) return [];
  const paired = existsSync(join(data, "parallel", `en-${language}`)) ? readTatoeba(data, language) : [];
  const seen = new Set(paired.map(({ text }) => text));
  return readRows(data, `tatoeba/${language}`, "dev")
    .filter(({ text }) => !/[?？؟;!！]/.test(text) && !seen.has(text))
    .map(({ text }) => ({ text, intent: "unknown" }));
}

function measureLocale(locale: string): Share[] {
  const language = languageOf(locale);
  const domain: Domain = loadDomain(readFileSync(join(modelDirectory, "intents", `${language}.ecm`)));
  const rows = readRows(data, `massive/${locale}`, "dev");
  const spoken = evaluate(domain, rows);
  const typed = evaluate(
    domain,
    rows.map((row, at) => asTyped(row, at, language)),
  );
  const requests = WITH_REQUESTS.includes(language) ? readHeldOut(locale === "zh-TW" ? locale : language) : [];
  const refused = [statements(language), nonsense(rows, 200, "dev")].map(
    (outside) => evaluate(domain, outside).out_of_scope_recall,
  );
  const { accuracy, slot_f1, calibration_error } = spoken;
  return [
    accuracy,
    slot_f1,
    typed.accuracy,
    typed.slot_f1,
    calibration_error,
    ...refused,
    evaluate(domain, requests).accuracy,
  ];
}

function measureOwn(set: string, perIntent = Infinity): void {
  const all = readRows(data, `${set}/en`, "train");
  const few = (intent: string): Example[] =>
    sample(
      all.filter((row) => row.intent === intent),
      perIntent,
    );
  const rows = perIntent === Infinity ? all : [...new Set(all.map(({ intent }) => intent))].flatMap(few);
  const result = evaluate(loadDomain(trainDomain(rows, { name: set })), readRows(data, `${set}/en`, "dev"));
  const refused = result.confusions.reduce((sum, { got, count }) => sum + (got === "unknown" ? count : 0), 0);
  const { accuracy, out_of_scope_recall, calibration_error } = result;
  print(`${set}, ${rows.length} rows`, [accuracy, refused / result.rows, out_of_scope_recall, calibration_error]);
}

if (ownDomains) {
  head("Set | Accuracy | Wrongly `unknown` | Out-of-scope recall | Calibration error");
  for (const set of ["clinc150", "banking77"]) for (const perIntent of [Infinity, 10]) measureOwn(set, perIntent);
  measureOwn("snips", 10);
} else {
  head("Locale | Intent | Slots | Intent, typed | Slots, typed | Calibration error | Statements | Nonsense | Requests");
  const table = (named.length > 0 ? named : LOCALES).map((locale) => {
    const shares = measureLocale(locale);
    print(locale, shares);
    return shares;
  });
  const mean = (_: Share, column: number): Share => {
    const known = table.flatMap((shares) => shares[column] ?? []);
    return known.length > 0 ? known.reduce((sum, share) => sum + share) / known.length : null;
  };
  print("Mean", table[0]?.map(mean) ?? []);
}
