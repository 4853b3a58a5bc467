import type { Translated, TranslationJob, Translator } from "../translator.js";

export interface FakeTranslator extends Translator {
  /** What it was asked, in order. */
  jobs: TranslationJob[];
}

/**
 * A translator of every pair that answers by a function of yours.
 * @example fakeTranslator((text) => text.toUpperCase())
 */
export function fakeTranslator(
  answer: (text: string, job: TranslationJob) => string | Translated | undefined,
  fields: Partial<Translator> = {},
): FakeTranslator {
  const jobs: TranslationJob[] = [];
  return {
    name: "fake",
    jobs,
    serves: () => true,
    *translate(job) {
      jobs.push(job);
      return job.texts
        .map((text) => answer(text, job))
        .map((given) => (typeof given === "string" ? { text: given } : given));
    },
    ...fields,
  };
}
