import type { Example } from "@earthcloud/parse/train";
import { Converter } from "opencc-js";
import { rewrite } from "./variations.js";

const toSimplified = Converter({ from: "tw", to: "cn" });
const toTaiwanese = Converter({ from: "cn", to: "twp" });
const fromStandard = Converter({ from: "t", to: "cn" });

/** The Simplified form of each Traditional character that bears on the examples, so that one model reads both. */
export function simplifiedForms(examples: readonly Example[]): Record<string, string> {
  const used = new Set(examples.flatMap(({ text }) => [...text]));
  const forms: Record<string, string> = {};
  for (let code = 0x4e00; code <= 0x9fff; code++) {
    const written = String.fromCharCode(code);
    const read = fromStandard(toSimplified(written));
    if (read !== written && used.has(read)) forms[written] = read;
  }
  return forms;
}

/** The examples for which Taiwan has other words (軟體 for 软件), not merely other characters. */
export function inTaiwaneseWords(examples: readonly Example[]): Example[] {
  return examples
    .filter(({ text }) => toSimplified(toTaiwanese(text)) !== text)
    .map((example) => rewrite(example, toTaiwanese));
}
