import { runInNewContext } from "node:vm";
import { EarthCloudError, limits } from "@earthcloud/glyphir";
import { compilePattern } from "../domain/lexicon/patterns.js";

/** What a domain can be told outright. Phrases match whole words, whatever their case and punctuation. */
export interface Lists {
  /** The value that each wording stands for. A slot with that wording has it as `resolved`. */
  synonyms?: Readonly<Record<string, string>>;
  /** The values of each slot. A listed value is always found, though no example has it or marks the slot. */
  lookups?: Readonly<Record<string, readonly string[]>>;
  /** Regexes, blind to case. One under an intent's name counts strongly for it; any other finds the slot of its name. */
  regexes?: Readonly<Record<string, readonly string[]>>;
}

const LONGEST_ENTRY = 1000;
const PROBE_MILLISECONDS = 2000;

function refuse(field: string, why: string): never {
  throw new EarthCloudError("invalid_request", `'${field}' ${why}.`);
}

function entriesOf(field: string, record: unknown = {}): [string, unknown][] {
  if (typeof record !== "object" || record === null || Array.isArray(record)) refuse(field, "must be an object");
  return Object.entries(record);
}

function checkEntry(field: string, entry: unknown): asserts entry is string {
  if (typeof entry !== "string" || entry.length > LONGEST_ENTRY) {
    refuse(field, `must be a text of at most ${LONGEST_ENTRY} characters`);
  }
}

/** Tries a regex on runs of one character, on which one with nested repeats, such as `(\w+ ?)+$`, never finishes. */
function checkPattern(field: string, source: string): void {
  let pattern: RegExp;
  try {
    pattern = compilePattern(source);
  } catch (error) {
    refuse(field, `is not a regex: ${(error as Error).message}`);
  }
  const runs = [...new Set([...source, "a", "1", " ", "a ", "1 "])].map((unit) => `${unit.repeat(60)}\n\0`);
  try {
    runInNewContext("for (const run of runs) run.search(pattern)", { runs, pattern }, { timeout: PROBE_MILLISECONDS });
  } catch {
    refuse(field, "would never finish on some texts; remove the repeat inside a repeat");
  }
}

/** Throws `invalid_request` naming the first entry at fault. */
export function checkLists(lists: Lists): void {
  for (const [wording, value] of entriesOf("synonyms", lists.synonyms)) {
    for (const entry of [wording, value]) checkEntry(`synonyms.${wording.slice(0, limits.name)}`, entry);
  }
  for (const kind of ["lookups", "regexes"] as const) {
    for (const [name, entries] of entriesOf(kind, lists[kind])) {
      if (name === "" || name.length > limits.name) refuse(kind, `must have names of 1 to ${limits.name} characters`);
      if (!Array.isArray(entries)) refuse(`${kind}.${name}`, "must be a list");
      for (const [at, entry] of entries.entries()) {
        checkEntry(`${kind}.${name}[${at}]`, entry);
        if (kind === "regexes") checkPattern(`${kind}.${name}[${at}]`, entry);
      }
    }
  }
}
