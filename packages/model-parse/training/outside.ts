import { loadDomain } from "@earthcloud/parse";
import { type Example, trainDomain } from "@earthcloud/parse/train";
import { type Language, type Pair, pick, readPairs, sample } from "./data.js";

/** How many statements to take from each source of sentence pairs. */
const SOURCES = {
  tatoeba: 1800,
  hanzigraph: 2200,
  "dictionary-by-gpt4": 600,
  "ud-pud": 300,
  "paws-x": 200,
  "tico-19": 150,
  "kubernetes-docs": 200,
};
const COMMAND =
  /^(?:summari[sz]e|translate|rewrite|write|classify|sort|extract|convert|make|create|turn|play|cancel|order|book|send|set|remove)\b/i;
const MISLEADING_PER_INTENT = 40;

/** Opens with its subject, so it is no command. */
const DECLARATIVE =
  /^(?:(?:The|An?|This|That|These|Those|There|He|She|It|They|We|I|His|Her|Their|Our|My|Some|Many|Most|In|After|Although)\b|(?!Always|Focus|Perhaps)[A-Z][a-z]{2,}[^s\W]s [a-z]|\w+ (?:\w+ )?(?:is|are|was|were|has|have|had|can|\w+ed)\b).*\.$/;
/** A statement in form may still be a wish, a complaint or a courtesy. */
const MAY_BE_INSIDE =
  /\b(?:please|you|your|thanks?|(?:I|we)(?:'d| would| want| need| agree| disagree| can't| cannot| forgot)|my (?:order|account|password|package)|refund)\b/i;

/** The pairs that plainly ask for nothing. */
export function plainStatements(pairs: readonly Pair[]): Pair[] {
  return pairs.filter(({ en }) => DECLARATIVE.test(en) && !MAY_BE_INSIDE.test(en) && en.split(" ").length > 3);
}

/** Random letters, or random Han characters. The seed keeps those for training apart from those for measuring. */
export function nonsense(language: Language, count: number, seed: string): Example[] {
  const [first, size] = language === "en" ? [0x61, 26] : [0x4e00, 0x5000];
  const alphabet = Array.from({ length: size }, (_, at) => String.fromCharCode(first + at));
  return Array.from({ length: count }, (_, row) => {
    const word = (_: unknown, place: number): string => {
      const key = `${seed} ${row} ${place}`;
      return Array.from({ length: pick([3, 4, 5, 7], key) }, (_, at) => pick(alphabet, `${at} ${key}`)).join("");
    };
    return { text: Array.from({ length: 1 + (row % 4) }, word).join(language === "en" ? " " : ""), intent: "unknown" };
  });
}

/**
 * Statements about other people and things that a model of the given examples takes for requests, because they use a
 * request's words ("He translated the novel").
 */
export function misleadingStatements(data: string, language: Language, examples: readonly Example[]): Example[] {
  const intentsOnly = examples.map(({ slots: _, ...example }) => example);
  const draft = loadDomain(trainDomain(intentsOnly, { name: "draft", rejection: 0 }));
  const misread = new Map<string, string[]>();
  for (const pair of Object.keys(SOURCES).flatMap((name) => plainStatements(readPairs(data, name)))) {
    if (/\b(?:I|my|me|we|our)\b/i.test(pair.en)) continue;
    const { kind } = draft.classify(pair[language]);
    if (kind !== "unknown") misread.set(kind, [...(misread.get(kind) ?? []), pair[language]]);
  }
  const texts = [...misread.values()].flatMap((each) => sample(each, MISLEADING_PER_INTENT));
  return texts.map((text) => ({ text, intent: "unknown", weight: 0.3 }));
}

/** Commands made into English statements by a plural subject: "play jazz" gives "farmers play jazz". */
export function commandsAsStatements(data: string, commands: readonly Example[]): Example[] {
  const subjects = readPairs(data, "hanzigraph").flatMap(
    ({ en }) => /^([A-Z][a-z]{3,}s) (?:are|have) /.exec(en)?.[1] ?? [],
  );
  const byVerb = new Map<string, string[]>();
  for (const { text } of commands) {
    const verb = COMMAND.exec(text)?.[0].toLowerCase();
    if (verb && !/[:?\n]|\b(?:me|my|i|please|you)\b/i.test(text)) byVerb.set(verb, [...(byVerb.get(verb) ?? []), text]);
  }
  return [...byVerb.values()]
    .flatMap((texts) => sample(texts, 25))
    .map((text) => ({ text: `${pick(subjects, text)} ${text}`, intent: "unknown" }));
}

/** Statements and nonsense, which teach the classifier what `unknown` looks like. */
export function outsideDomain(data: string, language: Language): Example[] {
  const pairs = Object.entries(SOURCES).flatMap(([name, count]) =>
    sample(plainStatements(readPairs(data, name)), count),
  );
  const statements = pairs.map((pair) => ({ text: pair[language], intent: "unknown", weight: 0.5 }));
  return [...statements, ...nonsense(language, 300, "train")];
}
