import type { Example } from "@earthcloud/parse/train";
import { pick, readPairs, sample } from "./data.js";
import { UNSPACED } from "./locales.js";
import { type Translated, translatedStatements, untranslatedStatements } from "./statements.js";

const COMMAND =
  /^(?:summari[sz]e|translate|rewrite|write|classify|sort|extract|convert|make|create|turn|play|cancel|order|book|send|set|remove)\b/i;
/** A word is a cue if it is in this many requests, and half of them have one intent. */
const CUE_ROWS = 8;
const STATEMENTS_PER_CUE = 4;
const STATEMENTS_PER_VERB = 50;
/** Here one character can be a word, so that nonsense is harder to tell. */
const SYLLABIC = ["zh", "ja", "ko"];

/** Strings of the letters of some examples. The seed keeps those for training apart from those for measuring. */
export function nonsense(examples: readonly Example[], count: number, seed: string): Example[] {
  const uses = new Map<string, number>();
  for (const letter of sample(examples, 1500).flatMap(({ text }) => text.match(/\p{L}/gu) ?? [])) {
    uses.set(letter, (uses.get(letter) ?? 0) + 1);
  }
  const alphabet = [...uses.keys()].filter((letter) => (uses.get(letter) as number) > 2);
  return Array.from({ length: count }, (_, row) => {
    const word = (_: unknown, place: number): string => {
      const key = `${seed} ${row} ${place}`;
      return Array.from({ length: pick([3, 4, 5, 7], key) }, (_, at) => pick(alphabet, `${at} ${key}`)).join("");
    };
    return { text: Array.from({ length: 1 + (row % 4) }, word).join(" "), intent: "unknown" };
  });
}

/** Statements about other people and things that use a request's words ("He translated the novel"). */
function misleading(statements: readonly Translated[], language: string, examples: readonly Example[]): string[] {
  const stem = UNSPACED.includes(language) ? /[\p{Script=Han}\p{Script=Katakana}]{2}/gu : /(?<!\p{L})\p{L}{4,6}/gu;
  const stemsOf = (text: string): Set<string> => new Set(text.toLowerCase().match(stem));
  const intentsOf = new Map<string, Map<string, number>>();
  for (const { text, intent } of examples) {
    for (const word of intent === "unknown" ? [] : stemsOf(text.slice(0, 60))) {
      const tally = intentsOf.get(word) ?? new Map<string, number>();
      intentsOf.set(word, tally.set(intent, (tally.get(intent) ?? 0) + 1));
    }
  }
  const found = new Map<string, string[]>();
  for (const [word, tally] of intentsOf) {
    const rows = [...tally.values()].reduce((sum, each) => sum + each);
    if (rows >= CUE_ROWS && 2 * Math.max(...tally.values()) >= rows) found.set(word, []);
  }
  for (const { en, text } of statements) {
    if (!/\b(?:I|my|me|we|our)\b/i.test(en)) for (const word of stemsOf(text)) found.get(word)?.push(text);
  }
  return [...new Set([...found.values()].flatMap((texts) => sample(texts, STATEMENTS_PER_CUE)))];
}

/** Commands made into English statements by a plural subject: "play jazz" gives "farmers play jazz". */
function commandsAsStatements(data: string, commands: readonly Example[]): Example[] {
  const sentences = readPairs(data, "hanzigraph").flatMap(({ en }) => {
    const [, subject, object] = /^([A-Z][a-z]{2,}s) (?:are|have|can|were|use|[a-z]+ed) (.*)/.exec(en) ?? [];
    return subject && object ? { subject, object: object.split(" ").slice(0, 5).join(" ") } : [];
  });
  const subjects = [...new Set(sentences.map(({ subject }) => subject))];
  const byVerb = new Map<string, string[]>();
  for (const { text } of commands) {
    const verb = COMMAND.exec(text)?.[0].toLowerCase();
    const opening = text.split(/[:?,\n]| (?:me|my|i|please|you|for|this)\b/i)[0] as string;
    if (verb && opening.split(" ").length > 2) byVerb.set(verb, [...(byVerb.get(verb) ?? []), opening]);
  }
  return [...byVerb].flatMap(([verb, openings]) =>
    Array.from({ length: STATEMENTS_PER_VERB }, (_, at) => {
      const key = `${at} ${verb}`;
      const rest = at % 2 ? pick(openings, key) : `${verb} ${pick(sentences, key).object}`;
      return { text: `${pick(subjects, `subject ${key}`)} ${rest}`, intent: "unknown", weight: 0.7 };
    }),
  );
}

/** Statements and nonsense, which teach the classifier of some requests what `unknown` looks like. */
export function outsideDomain(data: string, language: string, requests: readonly Example[]): Example[] {
  const sources = translatedStatements(data, language);
  const usual = sources.flatMap(({ all, count }) => sample(all, count).map(({ text }) => text));
  const every = sources.flatMap(({ all }) => sample(all, 40_000));
  const hard = every.length > 0 ? misleading(every, language, requests) : [];
  return [
    ...[...new Set([...usual, ...hard])].map((text) => ({ text, intent: "unknown", weight: 0.4 })),
    ...untranslatedStatements(data, language, requests),
    ...(language === "en" ? commandsAsStatements(data, requests) : []),
    ...nonsense(requests, SYLLABIC.includes(language) ? 1500 : 200, "train"),
  ];
}
