import type { Slot } from "@earthcloud/glyphir";
import { findAdviceDomains } from "../safety/find-domains.js";
import { fold } from "../safety/phrases/fold.js";
import { IN_LATIN_LETTERS, type Language, languagesIn, perLanguage } from "../safety/phrases/languages.js";
import { Lexicon } from "../safety/phrases/lexicon.js";
import { topicOfIntent, topicOfSlot } from "./areas.js";
import { AT_WORK, NAMES } from "./words/at-work.js";
import { IN_LIFE } from "./words/in-life.js";

export interface TopicClues {
  /** The whole turn, pasted text included. */
  text: string;
  lang: string;
  /** The turn's intent, or its kind. */
  intent?: { kind: string; confidence?: number | undefined } | string | undefined;
  slots?: readonly Slot[] | undefined;
}

const MAX_TOPICS = 4;
const LEAST_CONFIDENCE = 0.5;
/** A subject needs one mention for about this many characters, up to `ENOUGH`: a long text names many in passing. */
const CHARACTERS_PER_MENTION = 600;
const ENOUGH = 3;
const OF_DOMAIN: Record<string, string> = { medical: "health", legal: "law", financial: "finance" };

export const subjectLexicon = perLanguage((language) => {
  const own = Object.entries({ ...AT_WORK, ...IN_LIFE }).map(([topic, words]) => [topic, words[language]] as const);
  return new Lexicon([...own, ...(IN_LATIN_LETTERS.includes(language) ? Object.entries(NAMES) : [])]);
});

/** The most mentioned first. */
function subjects(text: string, languages: readonly Language[]): string[] {
  const counts = new Map<string, number>();
  for (const language of languages) {
    for (const { label } of subjectLexicon(language).find(text)) counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  const least = Math.min(ENOUGH, text.length / CHARACTERS_PER_MENTION);
  return [...counts]
    .filter(([, count]) => count >= least)
    .sort((a, b) => b[1] - a[1])
    .map(([topic]) => topic);
}

/**
 * Up to four labels of what a turn is about, the same in every language: its intent's area first, then its sensitive
 * domains, the subjects that its words name, and those of its slots.
 * @example readTopics({ text: "Will it rain during my trip?", lang: "en", intent: "weather_query" }) // ["weather", "travel"]
 */
export function readTopics({ text, lang, intent = "", slots = [] }: TopicClues): string[] {
  const { kind, confidence = 1 } = typeof intent === "string" ? { kind: intent } : intent;
  const folded = fold(text);
  const languages = languagesIn(folded, lang);
  const topics = [
    confidence >= LEAST_CONFIDENCE ? topicOfIntent(kind) : undefined,
    ...findAdviceDomains(folded, languages).map((domain) => OF_DOMAIN[domain]),
    ...subjects(folded, languages),
    ...slots.map(({ name }) => topicOfSlot(name)),
  ];
  return [...new Set(topics.filter((topic) => topic !== undefined))].slice(0, MAX_TOPICS);
}
