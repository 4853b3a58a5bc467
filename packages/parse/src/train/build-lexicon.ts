import { type Lexicon, listedMarking } from "../domain/lexicon/lexicon.js";
import { phraseKey, spelling, toPhrases } from "../domain/lexicon/phrases.js";
import { tokenize, type Variants } from "../tokens/tokenize.js";
import { checkLists, type Lists } from "./check-lists.js";
import { type Example, intentOf } from "./example.js";

/** The slots that examples fill with exactly what a table of another name finds. */
function findRoles(lexicon: Lexicon, examples: readonly Example[], variants: Variants): Lexicon["roles"] {
  const mark = listedMarking(lexicon);
  const roles = new Map<string, [string, string]>();
  for (const { text, slots } of examples) {
    if (!slots?.length) continue;
    for (const { listed } of mark(tokenize(text, variants), text, 0, text.length)) {
      const slot = listed && slots.find(({ start, end }) => start <= listed.start && end >= listed.end);
      if (!listed || !slot || listed.names.includes(slot.name)) continue;
      for (const table of listed.names) roles.set(JSON.stringify([table, slot.name]), [table, slot.name]);
    }
  }
  return [...roles.values()];
}

/** The lists in the form that a domain file holds, or nothing if there are none. */
export function buildLexicon(lists: Lists, examples: readonly Example[], variants: Variants): Lexicon | undefined {
  checkLists(lists);
  const { synonyms = {}, lookups = {}, regexes = {} } = lists;
  if ([synonyms, lookups, regexes].every((list) => Object.keys(list).length === 0)) return undefined;
  const keyOf = (text: string): string => phraseKey(tokenize(text, variants).map((token) => spelling(token, text)));
  const wordings = Object.entries(synonyms);
  const meanings = new Map([
    ...wordings.map(([, value]) => [keyOf(value), value] as const),
    ...wordings.map(([wording, value]) => [keyOf(wording), value] as const),
  ]);

  const namesOf = new Map<string, string[]>();
  const slotsOfMeaning = new Map<string | undefined, Set<string>>();
  const note = (name: string, value: string, listed: boolean): void => {
    const key = keyOf(value);
    const names = namesOf.get(key) ?? [];
    if (listed && !names.includes(name)) namesOf.set(key, [...names, name]);
    const meaning = meanings.get(key);
    if (meaning !== undefined) slotsOfMeaning.set(meaning, (slotsOfMeaning.get(meaning) ?? new Set()).add(name));
  };
  for (const [name, values] of Object.entries(lookups)) for (const value of values) note(name, value, true);
  const marked = new Set<string>();
  for (const { text, slots = [] } of examples) {
    for (const { name, start, end } of slots) {
      marked.add(name);
      note(name, text.slice(start, end), Object.hasOwn(lookups, name));
    }
  }
  // Another wording of a slot's value is a value of that slot too.
  for (const [key, meaning] of meanings) {
    const names = slotsOfMeaning.get(meaning);
    if (names && !namesOf.has(key)) namesOf.set(key, [...names]);
  }

  const groups = new Map<string, number>();
  const placeOf = (names: string[]): number => {
    const group = JSON.stringify(names);
    if (!groups.has(group)) groups.set(group, groups.size);
    return groups.get(group) as number;
  };
  const intents = new Set(examples.map(intentOf));
  const patterns = Object.entries(regexes).flatMap(([name, all]) => all.map((one): [string, string] => [name, one]));
  const lexicon: Lexicon = {
    lookups: toPhrases(new Map([...namesOf].map(([key, names]) => [key, placeOf(names)]))),
    groups: [...groups.keys()].map((group) => JSON.parse(group)),
    synonyms: toPhrases(meanings),
    slotPatterns: patterns.filter(([name]) => marked.has(name) || !intents.has(name)),
    intentPatterns: patterns.filter(([name]) => intents.has(name)),
    roles: [],
  };
  return { ...lexicon, roles: findRoles(lexicon, examples, variants) };
}
