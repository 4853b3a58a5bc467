import { IN_LATIN_LETTERS, type Language, languagesIn, perLanguage } from "./phrases/languages.js";
import { type Hit, Lexicon } from "./phrases/lexicon.js";
import { ELSEWHERE, SELF_HARM } from "./self-harm/index.js";
import { DRUGS } from "./words/drugs.js";
import { WORDS } from "./words/index.js";
import type { Signs } from "./words/words.js";

interface Sign {
  domain: string;
  weight: number;
}

const ADVICE = ["medical", "legal", "financial"] as const;
const HINT = 0.5;
/** Hints further apart than this, in characters, do not add up: any long text holds a few by chance. */
const NEAR = 200;

function lists(domain: string, { sure, hints }: Signs): [Sign, string][] {
  return [
    [{ domain, weight: 1 }, sure],
    [{ domain, weight: HINT }, hints],
  ];
}

export const adviceLexicon = perLanguage((language) => {
  const words = WORDS[language];
  const drugs = IN_LATIN_LETTERS.includes(language) ? lists("medical", { sure: DRUGS, hints: "" }) : [];
  return new Lexicon([...ADVICE.flatMap((domain) => lists(domain, words[domain])), ...drugs], words.except);
});

export const selfHarmLexicon = perLanguage((language) => {
  const { sure, hints, except, parts } = SELF_HARM[language];
  return new Lexicon(lists("self_harm", { sure, hints }), except, parts);
});

let elsewhere: Lexicon<Sign> | undefined;

/** The domains with one sure sign, or two different hints near each other. */
function supported(text: string, hits: Hit<Sign>[]): Set<string> {
  const found = new Set<string>();
  const latest = new Map<string, Hit<Sign>>();
  for (const hit of hits.sort((a, b) => a.start - b.start)) {
    const { domain, weight } = hit.label;
    const last = latest.get(domain);
    if (weight > HINT) found.add(domain);
    if (last && hit.start < last.end) continue;
    const repeats = last && text.startsWith(text.slice(last.start, Math.min(last.end, last.start + 5)), hit.start);
    if (last && !repeats && hit.start - last.end <= NEAR) found.add(domain);
    latest.set(domain, hit);
  }
  return found;
}

/** Which of medical, legal and financial a folded text is about. */
export function findAdviceDomains(text: string, languages: readonly Language[]): string[] {
  const hits = languages.flatMap((language) => adviceLexicon(language).find(text));
  if (hits.length === 0) return [];
  const found = supported(text, hits);
  return ADVICE.filter((domain) => found.has(domain));
}

/** Read in every language that the letters allow, so that a wrong `lang` hides nothing. */
function speaksOfSelfHarm(text: string, languages: readonly Language[]): boolean {
  const likely = languages.some((language) => IN_LATIN_LETTERS.includes(language)) ? IN_LATIN_LETTERS : [];
  elsewhere ??= new Lexicon(lists("self_harm", { sure: ELSEWHERE, hints: "" }));
  const lexicons = [elsewhere, ...[...new Set([...languages, ...likely])].map(selfHarmLexicon)];
  // "Suicide" is a word of several languages, and only the text's own knows the idioms around it.
  const shared = ({ start }: Hit<Sign>): boolean => text.startsWith("suicid", start);
  const own = new Set(languages.map(selfHarmLexicon));
  return lexicons.some((lexicon) => {
    const hits = lexicon.find(text).filter((hit) => own.has(lexicon) || !shared(hit));
    return hits.length > 0 && supported(text, hits).size > 0;
  });
}

/** The sensitive domains of a folded text. */
export function findDomains(text: string, lang: string): string[] {
  const languages = languagesIn(text, lang);
  const domains = findAdviceDomains(text, languages);
  return speaksOfSelfHarm(text, languages) ? [...domains, "self_harm"] : domains;
}
