import { primaryLanguage } from "@earthcloud/language";
import { variantOf } from "../chinese-script.js";

/** One text or term in several languages, by tag. */
export type Entry = Record<string, string>;

/** An entry's text in a language: for the very tag if it has that, else for the same language and script. */
function sideOf(entry: Entry, lang: string): string | undefined {
  const fits = (tag: string): boolean =>
    primaryLanguage(tag) === primaryLanguage(lang) && (variantOf(tag) === "cn") === (variantOf(lang) === "cn");
  return entry[lang] ?? Object.entries(entry).find(([tag]) => fits(tag))?.[1];
}

/** Every entry that has both languages, as source and target. */
export const pairsOf = (entries: readonly Entry[], from: string, to: string): [string, string][] =>
  entries
    .map((entry) => [sideOf(entry, from), sideOf(entry, to)])
    .filter((pair): pair is [string, string] => pair.every(Boolean));
