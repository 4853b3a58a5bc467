import type { Constraints, Tone } from "@earthcloud/glyphir";
import type { Operation } from "effection";

export interface TranslationJob {
  /** Sentences. Marks such as `<0>` stand for text that must not change, and have to come back, once each. */
  texts: string[];
  /** Normalised BCP 47 tags. Chinese is always Simplified here: the caller converts. */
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
  /** Default "translation". */
  method?: "memory" | "translation" | "llm";
  serves(from: string, to: string): boolean;
  /** One answer for each text, in order. `undefined` leaves a text to the next translator; throwing leaves all. */
  translate(job: TranslationJob): Operation<(Translated | undefined)[]>;
}
