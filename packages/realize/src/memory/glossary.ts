import { LRUCache } from "lru-cache";
import { scriptConverter, simplified } from "../chinese-script.js";
import type { Unit } from "../text/outline.js";
import { type Entry, pairsOf } from "./entries.js";

/** Marks, then words of spaced scripts, then any one character. */
const TOKEN = /<\d+>|[^\P{L}\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Thai}]+|\d+|./gsu;

interface Terms {
  /** By source term, in lower case. An acronym keeps its case, so that "IT" is not "it". */
  targets: Map<string, string>;
  /** In tokens. */
  longest: number;
}

const keyOf = (term: string): string => (/^[A-Z\d]{2,4}$/.test(term) ? term : term.toLowerCase());

/** Terms with a fixed translation. */
export class Glossary {
  private readonly pairs = new LRUCache<string, Terms>({ max: 32 });

  constructor(private readonly entries: readonly Entry[]) {}

  /** Hides each term in the units behind a mark that stands for its translation, so that it binds every translator. */
  async bind(units: Unit[], from: string, to: string): Promise<void> {
    const { targets, longest } = await this.terms(from, to);
    const find = (term: string): string | undefined =>
      targets.get(term) ??
      targets.get(term.toLowerCase()) ??
      (/^en\b/.test(from) && /\w{3}s$/.test(term) ? singular(term) : undefined);
    const singular = (term: string): string | undefined =>
      [term.slice(0, -1), term.replace(/es$/, ""), term.replace(/ies$/, "y")]
        .map((form) => targets.get(keyOf(form)))
        .find(Boolean);
    for (const unit of targets.size > 0 ? units : []) {
      const tokens = unit.text.match(TOKEN) ?? [];
      unit.text = "";
      for (let at = 0; at < tokens.length; ) {
        let size = Math.min(longest, tokens.length - at);
        while (size > 0 && !find(tokens.slice(at, at + size).join(""))) size--;
        const target = find(tokens.slice(at, at + size).join(""));
        unit.text += target ? `<${unit.marks.push([target]) - 1}>` : tokens[at];
        at += Math.max(1, size);
      }
    }
  }

  private async terms(from: string, to: string): Promise<Terms> {
    const known = this.pairs.get(`${from} ${to}`);
    if (known) return known;
    // A Simplified glossary serves Traditional text too, where it has no column of its own.
    const [source, target] = await Promise.all([scriptConverter("zh-CN", from), scriptConverter("zh-CN", to)]);
    const converted = pairsOf(this.entries, simplified(from), simplified(to)).map(
      ([term, fixed]) => [source(term), target(fixed)] as const,
    );
    const targets = new Map(
      [...converted, ...pairsOf(this.entries, from, to)].map(([term, fixed]) => [keyOf(term), fixed]),
    );
    const terms = {
      targets,
      longest: [...targets.keys()].reduce((most, term) => Math.max(most, term.match(TOKEN)?.length ?? 0), 0),
    };
    this.pairs.set(`${from} ${to}`, terms);
    return terms;
  }
}
