import { invoke } from "@earthcloud/agent";
import { Realize } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import { detectLanguage } from "@earthcloud/language";
import type { Operation } from "effection";
import type { Corpus, CorpusExample } from "./corpus.js";
import { translateExample } from "./translate-examples.js";

/** One short example says little about its language, so the corpus as a whole is asked first. */
const usualLanguage = (examples: CorpusExample[]): string =>
  detectLanguage(
    examples
      .filter((_, n) => n % Math.ceil(examples.length / 100) === 0)
      .map(({ text }) => text.slice(0, 200))
      .join(" "),
  ).lang;

/**
 * The corpus with its examples in these languages too, by the `Realize` agent of the calling scope. Examples that
 * cannot be translated stay as they are; a language that none can be put into is an error.
 * @example const { examples } = yield* translateCorpus(corpus, ["zh-CN"]);
 */
export function* translateCorpus(
  given: Corpus,
  langs: readonly string[],
  onProgress?: (done: number) => void,
): Operation<Corpus> {
  const corpus = {
    ...given,
    examples: [...given.examples],
    synonyms: Object.assign(Object.create(null), given.synonyms),
  };
  const hint = usualLanguage(given.examples);
  for (const [round, to] of langs.entries()) {
    const before = corpus.examples.length;
    let refusal: string | undefined;
    function* translate(text: string, lang?: string): Operation<string | undefined> {
      const glyphir_block = { glyphir_id: "gph_example", surface: { text, lang } };
      const { realization_result: result } = yield* invoke(Realize.realize({ glyphir_block, target_langs: [to] }));
      refusal ??= result.unavailable[0]?.reason;
      return result.realizations[0]?.text;
    }
    for (const [n, example] of given.examples.entries()) {
      const lang = example.lang ?? detectLanguage(example.text, { hint }).lang;
      corpus.examples.push(...(yield* translateExample({ ...example, lang }, corpus, translate)));
      onProgress?.((round + (n + 1) / given.examples.length) / langs.length);
    }
    if (refusal && corpus.examples.length === before) {
      throw new EarthCloudError("invalid_request", `Cannot translate the examples into ${to}. ${refusal}`);
    }
  }
  return corpus;
}
