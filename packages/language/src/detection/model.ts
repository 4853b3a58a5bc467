import { readFileSync } from "node:fs";
import { MODEL_FILE } from "../model-file.js";
import type { Run } from "./letters.js";
import { findNames, PARTICLES } from "./names.js";
import {
  decodeTable,
  END,
  extend,
  type Group,
  hashKey,
  START,
  STEPS_PER_NAT,
  type Table,
  UNSEEN,
  WHOLE,
} from "./table.js";

/** Any text may borrow a word, so one word counts at most this many nats against a language. */
const MOST_AGAINST = 9;
/** A capitalised word inside a sentence is often a name, which says little about the language around it. */
const NAME_WEIGHT = 0.3;
/** The first word has a capital anyway, so it is less surely part of a name that follows it. */
const OPENING_WEIGHT = 0.6;
const MOST_FOR_NAMES = 1.2;
const SHORT_TURN = 7;
/** A word with a higher log-probability than this is no name, however it is written. */
const COMMON = -7;
/** Every language has taken these from English, and some use them more than English does. */
const BORROWED = new Set(["email", "sms", "whatsapp", "wifi"]);
const LONGEST_WORD = 40;
/** How many words' scores are kept for each script, before all are forgotten. */
const MOST_KEPT = 8192;
/** Longer words are rare, and V8 holds one as a view of its whole text, which keeping it would keep too. */
const LONGEST_KEPT = 12;

/** Rows of `scoreWord`'s results, and where each kept word's begins. The first row is for words that are not kept. */
interface Kept {
  places: Map<string, number>;
  rows: Float64Array;
}

let table: Table | undefined;
const spelt = new Int32Array(64);
const listed = new Int32Array(64);
const keptByGroup = new Map<Group, Kept>();

/** The weights, read on first use. */
export function model(): Table {
  table ??= decodeTable(readFileSync(MODEL_FILE));
  return table;
}

function addWeights({ starts, entries }: Table, hash: number, sums: Int32Array): void {
  const [bucket, print] = [hash & 0xffff, hash >> 16];
  const end = starts[bucket + 1] as number;
  for (let at = starts[bucket] as number; at < end; at++) {
    const entry = entries[at] as number;
    if (entry >> 16 !== print) continue;
    const language = (entry >> 10) & 63;
    sums[language] = (sums[language] as number) + ((entry << 22) >> 22);
  }
}

/** Writes a row: each language's log-probability of the word, from its lexicon or else its spelling, then the best. */
function scoreWord({ languages, ceilings, order, seed }: Group, word: string, rows: Float64Array, row: number): void {
  const weights = model();
  spelt.fill(0);
  listed.fill(0);
  const marked = START + word + END;
  for (let start = 0; start < marked.length; start++) {
    const end = Math.min(marked.length, start + order);
    for (let at = start, hash = seed; at < end; at++) {
      hash = extend(hash, marked.charCodeAt(at));
      addWeights(weights, hash, spelt);
    }
  }
  addWeights(weights, hashKey(WHOLE + word, seed), listed);
  let best = Number.NEGATIVE_INFINITY;
  for (let index = 0; index < languages.length; index++) {
    const bySpelling = (spelt[index] as number) / STEPS_PER_NAT + UNSEEN * (word.length + 1);
    const score = (listed[index] as number) / STEPS_PER_NAT || Math.min(bySpelling, ceilings[index] as number);
    rows[row + index] = score;
    if (score > best) best = score;
  }
  rows[row + languages.length] = best;
}

function keptFor(group: Group): Kept {
  const kept = keptByGroup.get(group) ?? {
    places: new Map(),
    rows: new Float64Array((MOST_KEPT + 1) * (group.languages.length + 1)),
  };
  keptByGroup.set(group, kept);
  return kept;
}

/** Where a word's row begins. It holds until the next call. */
function rowOf(group: Group, { places, rows }: Kept, word: string): number {
  let row = places.get(word) ?? 0;
  if (row > 0) return row;
  if (word.length <= LONGEST_KEPT) {
    if (places.size === MOST_KEPT) places.clear();
    row = (places.size + 1) * (group.languages.length + 1);
    places.set(word, row);
  }
  scoreWord(group, word, rows, row);
  return row;
}

/** For each language of a group, how likely it is to have written the runs, in nats up to a common constant. */
export function scoreRuns(group: Group, runs: Run[]): number[] {
  const kept = keptFor(group);
  const { rows } = kept;
  const scores = group.languages.map(() => 0);
  const ofName = scores.slice();
  const inName = findNames(runs);
  let length = 0;
  runs.forEach(({ text, script }, position) => {
    if (BORROWED.has(text)) return;
    const row = rowOf(group, kept, text.slice(0, LONGEST_WORD));
    const best = rows[row + scores.length] as number;
    const named = inName[position] && (best < COMMON || PARTICLES.has(text));
    const weight = inName[position] ? (position === 0 ? OPENING_WEIGHT : NAME_WEIGHT) : 1;
    const least = -MOST_AGAINST * (script === "Hani" ? text.length : 1);
    const sums = named && position > 0 ? ofName : scores;
    if (sums === ofName) length++;
    for (let index = 0; index < sums.length; index++) {
      sums[index] = (sums[index] as number) + weight * Math.max((rows[row + index] as number) - best, least);
    }
  });
  if (length === 0) return scores;
  // However long the names of a short turn are, they do not outweigh the word that it is built on.
  const scale = length > 1 && runs.length <= SHORT_TURN ? MOST_FOR_NAMES / (length * NAME_WEIGHT * MOST_AGAINST) : 1;
  return scores.map((score, index) => score + scale * (ofName[index] as number));
}
