import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { FileError, readTextFile } from "@earthcloud/text-files";
import { type Corpus, CorpusBuilder, type CorpusExample } from "./corpus.js";
import { asNlpjsCorpus, readNlpjs } from "./nlpjs.js";
import { readRasa } from "./rasa.js";
import { readRows } from "./rows.js";

export interface ReadOptions {
  /** For files whose legacy encoding is guessed wrongly. */
  encoding?: string;
  /** Of an NLP.js corpus, read the `tests` if there are any. */
  tests?: boolean;
  /** Hears of each row that is left out, with its file and line, and of each guessed encoding. */
  onWarning?(message: string): void;
}

async function filesAt(path: string): Promise<string[]> {
  const names = await readdir(path, { recursive: true }).catch(() => undefined);
  const known = names?.filter((name) => /\.(ya?ml|json|jsonl|ndjson|csv|tsv)(\.gz)?$/i.test(name));
  return known?.sort().map((name) => join(path, name)) ?? [path];
}

/** "Greet", "greet " and "greet." in one corpus are slips of the hand: all take the first spelling. */
function unifyIntents(examples: CorpusExample[], onWarning: ReadOptions["onWarning"]): void {
  const first = new Map<string, string>();
  const told = new Set<string>();
  for (const example of examples) {
    const key = example.intent.normalize("NFKC").toLowerCase().trim().replace(/\.$/, "");
    const spelling = first.get(key) ?? example.intent.trim();
    first.set(key, spelling);
    if (spelling !== example.intent && !told.has(example.intent))
      onWarning?.(`Reading the intent "${example.intent}" as "${spelling}".`);
    told.add(example.intent);
    example.intent = spelling;
  }
}

/**
 * Reads Rasa's NLU YAML, NLP.js corpora, CSV, TSV and JSON Lines, from files or folders, into one corpus.
 * @example
 * const { examples, ...lexicon } = await readCorpus(["data/nlu.yml"], { onWarning: console.warn });
 * const file = trainDomain(examples, { name: "cafe", ...lexicon });
 */
export async function readCorpus(
  paths: readonly string[],
  options: ReadOptions = {},
): Promise<Corpus & { skipped: number }> {
  const builder = new CorpusBuilder();
  const problems: string[] = [];
  for (const path of (await Promise.all(paths.map(filesAt))).flat()) {
    const file = await readTextFile(path, options);
    if (file.guessed) options.onWarning?.(`Reading ${file.name} as ${file.guessed}; --encoding overrides that.`);
    const nlpjs = asNlpjsCorpus(file.text);
    if (nlpjs) readNlpjs(nlpjs, file.text, options.tests ?? false, builder);
    else if (/^ya?ml$/.test(file.extension) || /^nlu: *$/m.test(file.text)) readRasa(file, builder);
    else readRows(file, builder);
    for (const { line, message } of builder.problems.splice(0).sort((a, b) => a.line - b.line)) {
      problems.push(`${file.name}, line ${line}: ${message}.`);
      options.onWarning?.(problems.at(-1) as string);
    }
  }
  if (builder.corpus.examples.length === 0)
    throw new FileError(`There are no examples in ${paths.join(", ")}. ${problems[0] ?? ""}`.trim());
  unifyIntents(builder.corpus.examples, options.onWarning);
  return { ...builder.corpus, skipped: problems.length };
}
