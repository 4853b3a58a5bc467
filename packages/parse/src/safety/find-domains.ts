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

/** Topics and safety both ask about the same turn. */
let advised: { text?: string; languages?: string; domains: readonly string[] } = { domains: [] };

/** Which of medical, legal and financial a folded text is about. */
export function findAdviceDomains(text: string, languages: readonly Language[]): string[] {
  if (text !== advised.text || languages.join() !== advised.languages) {
    const hits = languages.flatMap((language) => adviceLexicon(language).find(text));
    const found = hits.length > 0 ? supported(text, hits) : undefined;
    advised = { text, languages: languages.join(), domains: ADVICE.filter((domain) => found?.has(domain)) };
  }
  return [...advised.domains];
}

/** Read in every language that the letters allow, so that a wrong `lang` hides nothing. */
function speaksOfSelfHarm(text: string, languages: readonly Language[]): boolean {
  const likely = languages.some((language) => IN_LATIN_LETTERS.includes(language)) ? IN_LATIN_LETTERS : [];
  elsewhere ??= new Lexicon(lists("self_harm", { sure: ELSEWHERE, hints: "" }));
  const speaks = (lexicon: Lexicon<Sign>, own: boolean): boolean => {
    // "Suicide" is a word of several languages, and only the text's own knows the idioms around it.
    const hits = lexicon.find(text).filter(({ start }) => own || !text.startsWith("suicid", start));
    return hits.length > 0 && supported(text, hits).size > 0;
  };
  return (
    speaks(elsewhere, false) ||
    languages.some((language) => speaks(selfHarmLexicon(language), true)) ||
    likely.some((language) => !languages.includes(language) && speaks(selfHarmLexicon(language), false))
  );
}

/** The sensitive domains of a folded text. */
export function findDomains(text: string, lang: string): string[] {
  const languages = languagesIn(text, lang);
  const domains = findAdviceDomains(text, languages);
  return speaksOfSelfHarm(text, languages) ? [...domains, "self_harm"] : domains;
}
