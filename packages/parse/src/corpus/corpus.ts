import type { RowProblem } from "@earthcloud/text-files";
import { type Example, faultOf } from "../train/example.js";

export interface CorpusExample extends Example {
  /** Where the file says. */
  lang?: string;
}

/** What a domain is trained from. All but `examples` are options of `trainDomain`. */
export interface Corpus {
  examples: CorpusExample[];
  /** The value that each wording of a slot resolves to. */
  synonyms: Record<string, string>;
  /** Known values, by slot name. */
  lookups: Record<string, string[]>;
  /** Patterns, by slot name or intent. */
  regexes: Record<string, string[]>;
}

/** Collects a corpus, and the faults of the rows that it leaves out. */
export class CorpusBuilder {
  // Without a prototype, a slot may be called "constructor".
  readonly corpus: Corpus = {
    examples: [],
    synonyms: Object.create(null),
    lookups: Object.create(null),
    regexes: Object.create(null),
  };
  problems: RowProblem[] = [];

  /** Runs `read`; what it throws is a problem of that line. */
  at(line: number, read: () => void): void {
    try {
      read();
    } catch (error) {
      this.problems.push({ line, message: (error as Error).message });
    }
  }

  example(example: CorpusExample): void {
    const [field, why] = faultOf(example) ?? [];
    if (field) throw new Error(`'${field}' ${why}`);
    this.corpus.examples.push(example);
  }

  lookup(name: string, value: string): void {
    this.corpus.lookups[name] ??= [];
    this.corpus.lookups[name].push(value);
  }

  regex(name: string, pattern: string): void {
    // Rasa's patterns are Python's. Case never counts here, so that flag can go.
    const source = pattern.replace(/^\(\?[aiu]+\)/, "").replaceAll("(?P<", "(?<");
    this.corpus.regexes[name] = [...(this.corpus.regexes[name] ?? []), new RegExp(source, "i").source];
  }
}
