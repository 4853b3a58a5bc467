import type { Parts, Phrases } from "../../safety/phrases/notation.js";

/** What a phrase asks for. The first three report a number. */
export const WISHES = [
  "words",
  "sentences",
  "items",
  "short",
  "long",
  "json",
  "table",
  "numbered",
  "bullets",
  "paragraph",
  "list",
  "markdown",
  "child",
  "simple",
  "expert",
  "formal",
  "casual",
  "friendly",
] as const;
export type Wish = (typeof WISHES)[number];

/** One language's ways to constrain an answer. */
export interface ConstraintWords {
  phrases: Record<Wish, Phrases>;
  /** Where those words ask for nothing: they are negated, or are about the text and not the answer. */
  except: Phrases;
  /** `number` is added to these. */
  parts: Parts;
  /** Number words with their values, as "two=2 three=3". Empty where Chinese numerals are used. */
  numerals: string;
}
