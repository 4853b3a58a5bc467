import { primaryLanguage } from "@earthcloud/language";
import { modelDirectory } from "@earthcloud/model-en-zh";
import { type Operation, until } from "effection";
import { readConfig } from "./marian/config.js";
import { useModelThread } from "./model-thread.js";
import type { Translated, Translator } from "./translator.js";

export interface OfflineModelOptions {
  /** Load the model now, in the background, rather than on first use. */
  preload?: boolean;
  /** Another folder of weights made by the same training code. */
  directory?: string;
}

/**
 * The shipped English-Chinese model. It computes in a worker, so the caller's thread stays free.
 * @example const handlers = createRealize({ translators: [yield* useOfflineModel()] });
 */
export function* useOfflineModel(options: OfflineModelOptions = {}): Operation<Translator> {
  const { directory = modelDirectory } = options;
  const thread = yield* useModelThread(directory);
  if (options.preload) thread.start();
  const { earthcloud } = yield* until(readConfig(directory));
  return {
    name: `model-en-zh@${earthcloud?.version}`,
    serves: (from, to) => ["en zh", "zh en"].includes(`${primaryLanguage(from)} ${primaryLanguage(to)}`),
    *translate({ texts, from, to }) {
      const answers: (Translated | undefined)[] = [];
      // One sentence at a time, so that a long text shares the worker with others, and stops when halted.
      for (const text of texts) {
        answers.push(yield* thread.translate({ text, from: primaryLanguage(from), to: primaryLanguage(to) }));
      }
      return answers;
    },
  };
}
