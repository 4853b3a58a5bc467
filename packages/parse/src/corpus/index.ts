export type { Corpus, CorpusExample } from "./corpus.js";
export { evaluateParse } from "./evaluate-parse.js";
export { type ReadOptions, readCorpus } from "./read-corpus.js";
export { translateCorpus } from "./translate-corpus.js";
