import type { ReadOptions } from "@earthcloud/parse/corpus";
import type { Evaluation } from "@earthcloud/parse/train";
import { type Operation, until } from "effection";
import type { DomainFiles } from "./domain-files.js";

interface FileInput extends Omit<ReadOptions, "tests"> {
  /** Files or folders of Rasa YAML, NLP.js JSON, CSV, TSV or JSON Lines. */
  files: string[];
  onProgress?(stage: string, done: number): void;
}

export interface TrainInput extends FileInput {
  domain: string;
  /** Languages that the examples are translated into, so that the domain serves those too. */
  translate?: string[];
}

export interface Trained {
  domain: string;
  file: string;
  examples: number;
  /** Examples that translation added. */
  translated: number;
  /** Rows that were left out, each reported to `onWarning`. */
  skipped: number;
  intents: number;
  slots: number;
}

export interface EvaluateInput extends FileInput {
  /** Default: the built-in one. */
  domain?: string;
  /** Of the rows that state none. Default: detected. */
  lang?: string;
}

export function* train(input: TrainInput, domains: DomainFiles): Operation<Trained> {
  const { domain, translate = [], onProgress } = input;
  const file = domains.pathOf(domain);
  const { readCorpus, translateCorpus } = yield* until(import("@earthcloud/parse/corpus"));
  const { trainDomain } = yield* until(import("@earthcloud/parse/train"));
  const { skipped, ...read } = yield* until(readCorpus(input.files, input));
  const { examples, ...lexicon } = yield* translateCorpus(read, translate, (done) => onProgress?.("translating", done));
  domains.put(domain, trainDomain(examples, { name: domain, onProgress, ...lexicon }));
  return {
    domain,
    file,
    examples: read.examples.length,
    translated: examples.length - read.examples.length,
    skipped,
    intents: new Set(examples.map(({ intent }) => intent)).size,
    slots: new Set(examples.flatMap(({ slots = [] }) => slots.map(({ name }) => name))).size,
  };
}

export function* evaluate({ files, domain, lang, onProgress, ...reading }: EvaluateInput): Operation<Evaluation> {
  const { readCorpus, evaluateParse } = yield* until(import("@earthcloud/parse/corpus"));
  const { examples } = yield* until(readCorpus(files, { ...reading, tests: true }));
  return yield* evaluateParse(examples, { domain, lang, onProgress: (done) => onProgress?.("measuring", done) });
}
