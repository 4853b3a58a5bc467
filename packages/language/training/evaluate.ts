// Prints accuracy on the development splits, beside tinyld's. Usage: tsx training/evaluate.ts DATA_FOLDER
import { detect } from "tinyld";
import { detectLanguage, primaryLanguage } from "../src/index.js";
import { readSplit } from "./corpora.js";

const MAIN = "ar de en es fr hi id it ja ko nl pl pt ru sv th tr vi zh".split(" ");
const [data] = process.argv.slice(2);
if (!data) throw new Error("Usage: tsx training/evaluate.ts DATA_FOLDER");

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (values: number[]): string => (100 * mean(values)).toFixed(1);

function report(title: string, split: [string, string[]][]): void {
  const rows = split.map(([locale, texts]) => {
    const right = (guess: (text: string) => string): number =>
      mean(texts.map((text) => Number(primaryLanguage(guess(text)) === primaryLanguage(locale))));
    const confidence = mean(texts.map((text) => detectLanguage(text).confidence));
    return { locale, ours: right((text) => detectLanguage(text).lang), peer: right(detect), confidence };
  });
  const [ours, peer, confidence] = (["ours", "peer", "confidence"] as const).map((key) =>
    percent(rows.map((row) => row[key])),
  );
  const lowest = rows.toSorted((a, b) => a.ours - b.ours).slice(0, 7);
  console.log(`${title}: ${ours}% at a mean confidence of ${confidence}% (tinyld ${peer}%)`);
  console.log(`  lowest: ${lowest.map((row) => `${row.locale} ${percent([row.ours])}`).join(", ")}`);
}

const tatoeba = [...readSplit(data, "tatoeba", "dev")];
const massive = [...readSplit(data, "massive", "dev")];
const main = ([locale]: [string, string[]]): boolean => MAIN.includes(primaryLanguage(locale));
report(`Tatoeba, ${MAIN.length} main languages`, tatoeba.filter(main));
report(`Tatoeba, all ${tatoeba.length}`, tatoeba);
report(`MASSIVE, all ${massive.length}`, massive);
report(
  "MASSIVE, main languages, turns of up to 15 characters",
  massive.filter(main).map(([locale, texts]) => [locale, texts.filter(({ length }) => length <= 15)]),
);
report(
  "xSID, main languages",
  [...readSplit(data, "xsid", "dev")].filter(([locale]) => MAIN.includes(locale)),
);
for (const [locale, texts] of massive.filter(([tag]) => tag.startsWith("zh"))) {
  console.log(
    `MASSIVE ${locale}, with its script: ${percent(texts.map((text) => Number(detectLanguage(text).lang === locale)))}%`,
  );
}
