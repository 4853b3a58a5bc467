import { invoke } from "@earthcloud/agent";
import { Parse } from "@earthcloud/contracts";
import type { GlyphBlock } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { Domain } from "../domain/domain.js";
import { RECOGNISED } from "../entities/types.js";
import { type Evaluation, evaluate } from "../train/evaluate.js";
import type { CorpusExample } from "./corpus.js";

type Understood = ReturnType<Domain["understand"]>;

/** Labelled data does not list recognised slots, so they are left out. */
function understood({ meaning, segments = [] }: GlyphBlock): Understood {
  const trained = segments.flatMap(({ slots = [] }) => slots).filter(({ type = "" }) => !RECOGNISED.has(type));
  return {
    intent: meaning?.intent as Understood["intent"],
    slots: trained.flatMap(({ name, span }) => (span ? { name, start: span.start, end: span.end } : [])),
  };
}

/**
 * Measures the `Parse` agent of the calling scope on whole turns, as a caller meets it.
 * @example const { accuracy } = yield* evaluateParse(examples, { domain: "cafe" });
 */
export function* evaluateParse(
  examples: readonly CorpusExample[],
  options: { domain?: string; lang?: string; onProgress?(done: number): void } = {},
): Operation<Evaluation> {
  const answers: Understood[] = [];
  for (const { text, lang = options.lang } of examples) {
    const request = { turn: { text, lang }, options: { domain: options.domain } };
    answers.push(understood((yield* invoke(Parse.parse({ request }))).glyphir_block));
    options.onProgress?.(answers.length / examples.length);
  }
  let next = 0;
  return evaluate({ understand: () => answers[next++] as Understood }, examples);
}
