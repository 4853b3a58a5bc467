import type { Parts, Phrases } from "../phrases/notation.js";

/** The evidence for a domain. */
export interface Signs {
  /** One of these is enough. */
  sure: Phrases;
  /** These have innocent uses, so it takes two different ones. */
  hints: Phrases;
}

/** One language's words for medicine, law and money. */
export interface DomainWords {
  medical: Signs;
  legal: Signs;
  financial: Signs;
  /** Idioms, names and everyday business, in which those words count for nothing. */
  except: Phrases;
}

/** One language's ways to speak of suicide and self-injury, one's own or another's. */
export interface SelfHarmWords extends Signs {
  except: Phrases;
  parts?: Parts;
}
