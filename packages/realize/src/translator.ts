import type { Constraints, Tone } from "@earthcloud/glyphir";
import type { Operation } from "effection";

export interface TranslationJob {
  /** Sentences. Marks such as `<0>` stand for text that must not change, and have to come back, once each. */
  texts: string[];
  /** Normalised BCP 47 tags. Except for a memory, Chinese is always Simplified: the caller converts. */
  from: string;
  to: string;
  tone?: Tone;
  constraints?: Constraints;
}

export interface Translated {
  text: string;
  confidence?: number;
}

/** The port to anything that translates. */
export interface Translator {
  /** Shown as a realization's `source`. */
  name: string;
  /** Default "translation". A "memory" is asked for sentences as written, and its answers are used as they are. */
  method?: "memory" | "translation" | "llm";
  /** For one that would damage `<0>`: it gets long numbers in place of the marks. */
  marks?: "numbers";
  serves(from: string, to: string): boolean;
  /** One answer for each text, in order. `undefined` leaves a text to the next translator; throwing leaves all. */
  translate(job: TranslationJob): Operation<(Translated | undefined)[]>;
}
