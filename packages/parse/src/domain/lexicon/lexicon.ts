import type { Span } from "@earthcloud/language";
import { combine, hashText } from "../../tokens/hash.js";
import type { Token } from "../../tokens/tokenize.js";
import { compilePattern, findMatches } from "./patterns.js";
import { longestPhrase, type Phrases, spelling } from "./phrases.js";

/** What a domain was told, beside what it learnt: its lookup tables, regexes and synonyms. */
export interface Lexicon {
  /** Slot names, in the groups that share a phrase. */
  groups: string[][];
  /** Each value is a place in `groups`. */
  lookups: Phrases<number>;
  synonyms: Phrases<string>;
  slotPatterns: [slot: string, source: string][];
  intentPatterns: [intent: string, source: string][];
  /** A table's name with a slot that examples fill from it, as `city` fills `destination`. */
  roles: [table: string, slot: string][];
}

/** A listed value or a match of a regex, with the slots that it may be. */
export interface Listed extends Span {
  names: readonly string[];
}

export type MarkListed = (tokens: Token[], text: string, start: number, end: number) => Token[];

/** The first token that ends after an offset. */
function tokenAfter(tokens: readonly Token[], offset: number): number {
  let low = 0;
  for (let high = tokens.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((tokens[middle] as Token).end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

function cutsToken(tokens: readonly Token[], offset: number): boolean {
  return (tokens[tokenAfter(tokens, offset)]?.start ?? offset) < offset;
}

/** Gives the tokens of each value the shape of its table, so that both learners take a new value for a known one. */
function claim(tokens: readonly Token[], found: Listed[]): void {
  let previous: Listed | undefined;
  for (const listed of found.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (previous?.start === listed.start && previous.end === listed.end) {
      previous.names = [...previous.names, ...listed.names];
    }
    if (previous && listed.start < previous.end) continue;
    previous = listed;
    const first = tokenAfter(tokens, listed.start);
    for (let at = first; (tokens[at]?.start ?? listed.end) < listed.end; at++) {
      const token = tokens[at] as Token;
      token.listed = listed;
      token.shape = combine(6, hashText(listed.names[0] as string), Number(at > first));
    }
  }
}

/** Gives a function that marks, on the tokens of a stretch of text, what the tables and regexes find in it. */
export function listedMarking({ groups, lookups, slotPatterns, intentPatterns }: Lexicon): MarkListed {
  const [ofSlots = [], ofIntents = []] = [slotPatterns, intentPatterns].map((patterns) =>
    patterns.map(([name, source]) => ({ name, pattern: compilePattern(source) })),
  );
  return (tokens, text, start, end) => {
    const found: Listed[] = [];
    const spellings = tokens.map((token) => spelling(token, text));
    for (const [at, token] of tokens.entries()) {
      token.spelling = spellings[at];
      const phrase = longestPhrase(lookups, spellings, at);
      if (!phrase) continue;
      found.push({ start: token.start, end: (tokens[phrase.last] as Token).end, names: groups[phrase.value] ?? [] });
    }
    for (const { name, pattern } of ofSlots) {
      for (const span of findMatches(pattern, text, start, end)) {
        if (!cutsToken(tokens, span.start) && !cutsToken(tokens, span.end)) found.push({ ...span, names: [name] });
      }
    }
    for (const { name, pattern } of ofIntents) {
      for (const span of findMatches(pattern, text, start, end)) {
        const token = tokens[tokenAfter(tokens, span.start)] ?? tokens.at(-1);
        if (token) token.cues = [...(token.cues ?? []), name];
      }
    }
    claim(tokens, found);
    return tokens;
  };
}
