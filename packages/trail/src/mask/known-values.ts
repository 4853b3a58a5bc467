import { MASK } from "./stretches.js";

/** Anything shorter would be found everywhere. */
const SHORTEST = 3;

/** Only ASCII, because other letters can change length with their case. */
const fold = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());

const edge = (node: number, unit: number): number => node * 0x10000 + unit;

/** Data found in one place, to be masked in others that lack the words that gave them away. */
export class KnownValues {
  /** A trie, whose root is node 0: from `edge(node, code unit)` to the next node. */
  private readonly edges = new Map<number, number>();
  private readonly ends = new Map<number, string>();
  private readonly words = new Set<string>();

  add(value: string): void {
    if (value.length < SHORTEST) return;
    const folded = fold(value);
    let node = 0;
    for (let at = 0; at < folded.length; at++) {
      const key = edge(node, folded.charCodeAt(at));
      node = this.edges.get(key) ?? this.edges.size + 1;
      this.edges.set(key, node);
    }
    this.ends.set(node, folded);
    for (const word of folded.match(/[\p{L}\p{N}]{2,}/gu) ?? []) this.words.add(word);
  }

  /** Where the values stand in a text: the longest that begins at each place. They may overlap. */
  in(text: string): { start: number; end: number; value: string }[] {
    const folded = fold(text);
    const found: { start: number; end: number; value: string }[] = [];
    for (let start = 0; start < folded.length; start++) {
      let value: string | undefined;
      let node: number | undefined = 0;
      for (let at = start; at < folded.length; at++) {
        node = this.edges.get(edge(node, folded.charCodeAt(at)));
        if (node === undefined) break;
        value = this.ends.get(node) ?? value;
      }
      if (value) found.push({ start, end: start + value.length, value });
    }
    return found;
  }

  /** Masks even single words of the values, for texts that quote pieces of what was said. */
  withoutWords(text: string): string {
    return text.replace(/[\p{L}\p{N}]+/gu, (word) => (this.words.has(fold(word)) ? MASK.repeat(word.length) : word));
  }
}
