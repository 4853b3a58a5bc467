import { primaryLanguage } from "@earthcloud/language";
import { modelDirectory } from "@earthcloud/model-en-zh";
import { type Operation, until } from "effection";
import { readConfig } from "./marian/config.js";
import { type ModelThread, useModelThread } from "./model-thread.js";
import type { Translated, TranslationJob, Translator } from "./translator.js";

export interface OfflineModelOptions {
  /** Load the model now, in the background, rather than on first use. */
  preload?: boolean;
  /** Another folder of weights made by the same training code. */
  directory?: string;
}

/** One sentence at a time, so that a long text shares the worker with others, and stops when halted. */
function* translateOn(thread: ModelThread, { texts, from, to }: TranslationJob): Operation<(Translated | undefined)[]> {
  const answers: (Translated | undefined)[] = [];
  for (const text of texts)
    answers.push(yield* thread.translate({ text, from: primaryLanguage(from), to: primaryLanguage(to) }));
  return answers;
}

/**
 * The shipped English-Chinese model. It computes in a worker, so the caller's thread stays free.
 * @example const handlers = createRealize({ chain: [yield* useOfflineModel()] });
 */
export function* useOfflineModel(options: OfflineModelOptions = {}): Operation<Translator> {
  const { directory = modelDirectory } = options;
  const thread = yield* useModelThread(directory);
  if (options.preload) thread.start();
  const { earthcloud } = yield* until(readConfig(directory));
  return {
    name: `model-en-zh@${earthcloud?.version}`,
    serves: (from, to) => ["en zh", "zh en"].includes(`${primaryLanguage(from)} ${primaryLanguage(to)}`),
    translate: (job) => translateOn(thread, job),
  };
}

/**
 * An Opus-MT model in a folder, as exported for transformers.js. It is loaded, in a worker, on first use.
 * @example yield* useOpusModel({ directory: "models/opus-mt-en-de", from: "en", to: "de" })
 */
export function* useOpusModel(model: { directory: string; from: string; to: string }): Operation<Translator> {
  const thread = yield* useModelThread(model.directory);
  return {
    name: `opus-mt-${model.from}-${model.to}`,
    marks: "numbers",
    serves: (from, to) =>
      primaryLanguage(from) === primaryLanguage(model.from) && primaryLanguage(to) === primaryLanguage(model.to),
    translate: (job) => translateOn(thread, job),
  };
}
