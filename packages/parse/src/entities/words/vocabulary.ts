import type { Cue, Sense, WordSenses } from "../chart/senses.js";
import { tokenize } from "./tokens.js";

/**
 * Phrases by their sense, with `|` between them. A sense with values has them as keys, or counts from 1 in a list.
 * Case, Latin accents and hyphens do not matter.
 */
export type Vocabulary = { [Name in Cue]?: string } & {
  [Name in keyof WordSenses]?: readonly string[] | Partial<Record<WordSenses[Name], string>>;
};

/** A trie of tokens. */
export interface Words {
  senses: [Sense, unknown][];
  next?: Map<string, Words>;
}

/** A phrase keeps the first value that it is given for a sense. */
function addPhrase(root: Words, phrase: string, sense: Sense, value: unknown): void {
  let node = root;
  for (const { text } of tokenize(phrase, { start: 0, end: phrase.length }, { spacedGroups: false })) {
    node.next ??= new Map();
    const next = node.next.get(text) ?? { senses: [] };
    node.next.set(text, next);
    node = next;
  }
  if (!node.senses.some(([known]) => known === sense)) node.senses.push([sense, value]);
}

function valuesOf(entry: NonNullable<Vocabulary[keyof Vocabulary]>): [unknown, string][] {
  if (typeof entry === "string") return [[true, entry]];
  if (Array.isArray(entry)) return entry.map((phrases, at) => [at + 1, phrases]);
  return Object.entries(entry).map(([key, phrases = ""]) => [Number.isNaN(Number(key)) ? key : Number(key), phrases]);
}

export function compileWords(vocabularies: readonly Vocabulary[]): Words {
  const root: Words = { senses: [] };
  for (const [sense, entry] of vocabularies.flatMap((vocabulary) => Object.entries(vocabulary))) {
    for (const [value, phrases] of valuesOf(entry)) {
      for (const phrase of phrases.split("|")) addPhrase(root, phrase, sense as Sense, value);
    }
  }
  return root;
}
