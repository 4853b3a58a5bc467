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

interface Listed<Label> {
  /** Undefined for a phrase that only looks like the others. */
  label: Label | undefined;
  phrase: string;
  inside: boolean;
}

interface Entry<Label> extends Listed<Label> {
  head: string;
  /** What follows the head: nothing, any ending, or something that needs an expression. */
  rest: "none" | "ending" | "pattern";
  pattern: RegExp | undefined;
}

/** The phrases that start alike. They are read when a text first has that start. */
interface Shelf<Label> {
  listed: Listed<Label>[];
  entries: Entry<Label>[] | undefined;
  /** `lastOf` each entry, by which most are passed over without being fetched from memory. */
  lasts: number[];
}

const FIRST_HANGUL = 0xac00;
const isLetter = (code: number): boolean => code >= 0x30 && code < FIRST_UNSPACED;

function keyAt(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return code >= FIRST_UNSPACED ? code : code * 0x4000 + (text.charCodeAt(at + 1) & 0x3fff);
}

function startsWord(previous: number, code: number): boolean {
  if (code >= FIRST_HANGUL) return previous < FIRST_HANGUL;
  return code >= FIRST_UNSPACED || !isLetter(previous) || (previous <= 0x39 && code > 0x39);
}

function read<Label>({ label, phrase, inside }: Listed<Label>): Entry<Label> {
  const { head, whole } = headOf(phrase);
  const rest = whole ? "none" : phrase === `${head}*` ? "ending" : "pattern";
  return { label, phrase, inside, head, rest, pattern: undefined };
}

/** A head's last character in the low 16 bits, and its place in the rest. */
function lastOf({ head }: Entry<unknown>): number {
  const place = Math.max(0, head.trimEnd().length - 1);
  return (place << 16) | head.charCodeAt(place);
}

/**
 * Labelled phrases, indexed by their first letters. A phrase's expression is compiled only when a text first holds
 * those, so thousands of phrases cost little to load, and a search is linear in the text.
 */
export class Lexicon<Label> {
  readonly #shelves = new Map<number, Shelf<Label>>();
  readonly #parts: Parts;
  /** The lowest character at which a phrase may start inside a word. */
  #insideFrom = 0xffff;

  /** @param except Phrases in which nothing counts, such as idioms. */
  constructor(lists: readonly (readonly [Label, Phrases])[], except: Phrases = "", parts: Parts = {}) {
    this.#parts = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, foldLetters(part)]));
    for (const [label, phrases] of [[undefined, except] as const, ...lists]) {
      for (const written of foldLetters(phrases).split(/[,\n]\s*/)) {
        const inside = written[0] === "*";
        if (!written) continue;
        for (const phrase of openings(inside ? written.slice(1) : written)) this.#add({ label, phrase, inside });
      }
    }
  }

  #add(listed: Listed<Label>): void {
    const anchor = listed.phrase.indexOf(">") + 1;
    const key = keyAt(listed.phrase, anchor);
    if (!this.#shelves.get(key)?.listed.push(listed))
      this.#shelves.set(key, { listed: [listed], entries: undefined, lasts: [] });
    if (listed.inside) this.#insideFrom = Math.min(this.#insideFrom, listed.phrase.charCodeAt(anchor));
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
    const insideFrom = this.#insideFrom;
    const { length } = text;
    for (let at = 1; at < length - 2; at++) {
      const code = text.charCodeAt(at);
      const first = startsWord(text.charCodeAt(at - 1), code);
      const shelf = first || code >= insideFrom ? this.#shelves.get(keyAt(text, at)) : undefined;
      if (!shelf) continue;
      if (!shelf.entries) {
        shelf.entries = shelf.listed.map(read);
        shelf.lasts = shelf.entries.map(lastOf);
      }
      const { entries, lasts } = shelf;
      for (let place = 0; place < lasts.length; place++) {
        const last = lasts[place] as number;
        if (at + (last >> 16) >= length || text.charCodeAt(at + (last >> 16)) !== (last & 0xffff)) continue;
        const entry = entries[place] as Entry<Label>;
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

  /** Compiles every phrase now, and so throws for a malformed one. Gives their number. */
  check(): number {
    const entries = [...this.#shelves.values()].flatMap(({ listed }) => listed.map(read));
    for (const { phrase, head } of entries) {
      compile(phrase, this.#parts);
      if (head.length >= (head.charCodeAt(0) >= FIRST_UNSPACED ? 1 : 2)) continue;
      throw new Error(`The phrase "${phrase}" has too few plain letters to be looked up by`);
    }
    return entries.length;
  }
}
