import { MASK } from "./stretches.js";

const PREFIX = 3;

/** Only ASCII, because other letters can change length with their case. */
const fold = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());

/** Data found in one place, to be masked in others that lack the words that gave them away. */
export class KnownValues {
  private readonly values = new Set<string>();
  private readonly lengths = new Map<string, Set<number>>();
  private readonly words = new Set<string>();

  get size(): number {
    return this.values.size;
  }

  add(value: string): void {
    if (value.length < PREFIX) return;
    const folded = fold(value);
    const prefix = folded.slice(0, PREFIX);
    this.values.add(folded);
    this.lengths.set(prefix, (this.lengths.get(prefix) ?? new Set<number>()).add(value.length));
    for (const word of folded.match(/[\p{L}\p{N}]{2,}/gu) ?? []) this.words.add(word);
  }

  /** Where the values stand in a text. They may overlap. */
  in(text: string): { start: number; end: number; value: string }[] {
    if (this.size === 0) return [];
    const folded = fold(text);
    const found: { start: number; end: number; value: string }[] = [];
    for (let start = 0; start + PREFIX <= folded.length; start++) {
      for (const length of this.lengths.get(folded.slice(start, start + PREFIX)) ?? []) {
        const value = folded.slice(start, start + length);
        if (this.values.has(value)) found.push({ start, end: start + value.length, value });
      }
    }
    return found;
  }

  /** Masks even single words of the values, for texts that quote pieces of what was said. */
  withoutWords(text: string): string {
    return text.replace(/[\p{L}\p{N}]+/gu, (word) => (this.words.has(fold(word)) ? MASK.repeat(word.length) : word));
  }
}
