import { foldLetters } from "./fold.js";
import { compile, FIRST_UNSPACED, headOf, openings, type Parts, type Phrases } from "./notation.js";

/** A phrase found in a folded text. */
export interface Hit<Label> {
  label: Label;
  start: number;
  end: number;
  /** What stood for `#`. */
  number?: string | undefined;
}

interface Entry<Label> {
  /** Undefined for a phrase that only looks like the others. */
  label: Label | undefined;
  phrase: string;
  head: string;
  /** What follows the head: nothing, any ending, or something that needs an expression. */
  rest: "none" | "ending" | "pattern";
  inside: boolean;
  pattern?: RegExp;
}

const FIRST_HANGUL = 0xac00;
const isLetter = (code: number): boolean => code >= 0x30 && code < FIRST_UNSPACED;

function keyAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code >= FIRST_UNSPACED ? code : code * 0x4000 + (text.charCodeAt(at + 1) & 0x3fff);
}

function startsWord(text: string, at: number): boolean {
  const [previous, code] = [text.charCodeAt(at - 1), text.charCodeAt(at)];
  if (code >= FIRST_HANGUL) return previous < FIRST_HANGUL;
  return code >= FIRST_UNSPACED || !isLetter(previous) || (previous <= 0x39 && code > 0x39);
}

/**
 * Labelled phrases, indexed by their first letters. A phrase's expression is compiled only when a text first holds
 * those, so thousands of phrases cost little to load, and a search is linear in the text.
 */
export class Lexicon<Label> {
  readonly #entries = new Map<number, Entry<Label>[]>();
  readonly #parts: Parts;
  #compounds = false;

  /** @param except Phrases in which nothing counts, such as idioms. */
  constructor(lists: readonly (readonly [Label, Phrases])[], except: Phrases = "", parts: Parts = {}) {
    this.#parts = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, foldLetters(part)]));
    for (const [label, phrases] of [[undefined, except] as const, ...lists]) {
      for (const written of foldLetters(phrases).split(/[,\n]\s*/)) {
        const inside = written[0] === "*";
        if (written)
          for (const phrase of openings(inside ? written.slice(1) : written)) this.#add(label, phrase, inside);
      }
    }
  }

  #add(label: Label | undefined, phrase: string, inside: boolean): void {
    const { head, whole } = headOf(phrase);
    if (head.length < (head.charCodeAt(0) >= FIRST_UNSPACED ? 1 : 2)) {
      throw new Error(`The phrase "${phrase}" has too few plain letters to be looked up by`);
    }
    const rest = whole ? "none" : phrase === `${head}*` ? "ending" : "pattern";
    const key = keyAt(head, 0);
    const entry: Entry<Label> = { label, phrase, head, rest, inside };
    if (!this.#entries.get(key)?.push(entry)) this.#entries.set(key, [entry]);
    this.#compounds ||= inside;
  }

  #match(entry: Entry<Label>, text: string, start: number): Omit<Hit<Label>, "label"> | undefined {
    let end = start + entry.head.length;
    if (entry.rest === "pattern") {
      entry.pattern ??= compile(entry.phrase, this.#parts);
      entry.pattern.lastIndex = start;
      const match = entry.pattern.exec(text);
      return match ? { start, end: entry.pattern.lastIndex, number: match.groups?.number } : undefined;
    }
    if (entry.rest === "ending") while (end < start + 40 && isLetter(text.charCodeAt(end))) end++;
    return isLetter(text.charCodeAt(end)) && isLetter(text.charCodeAt(end - 1)) ? undefined : { start, end };
  }

  /** Every phrase in a folded text, in the order of their heads. */
  find(text: string): Hit<Label>[] {
    const hits: Hit<Label>[] = [];
    for (let at = 1; at < text.length; at++) {
      const first = startsWord(text, at);
      const entries = first || this.#compounds ? this.#entries.get(keyAt(text, at)) : undefined;
      if (!entries) continue;
      for (const entry of entries) {
        const match = (first || entry.inside) && text.startsWith(entry.head, at) && this.#match(entry, text, at);
        if (!match) continue;
        if (entry.label === undefined) {
          at = match.end - 1;
          break;
        }
        hits.push({ label: entry.label, ...match });
      }
    }
    return hits;
  }

  /** Compiles every phrase now, and so throws for a malformed one. */
  check(): number {
    return [...this.#entries.values()].flat().map(({ phrase }) => compile(phrase, this.#parts)).length;
  }
}
