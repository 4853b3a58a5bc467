/**
 * The phrases that signal each thing in one language, as lists separated by ", ". A phrase is a regular expression
 * over lower-case words, in which `*` is the rest of a word, `^` the start of a clause and `$` the end of one.
 * Apostrophes count for nothing, and a hyphen is a space.
 */
export interface Wording {
  /** "Please", and asking where one could order. It makes a sentence a polite request. */
  please: string;
  thanks: string;
  /** Other courtesy: apologies, honorifics, good wishes. */
  courteous?: string;
  /** A request that is neither courteous nor an order: "I want". */
  wish?: string;
  greeting: string;
  /** Marks a question that has no question mark. */
  asks: string;
  /** Marks an order, even one that holds a question word: "tell me when". */
  orders?: string;
  /** Marks a statement. */
  tells?: string;
  rude?: string;
  /** Leaves the hearer room to refuse. */
  hedged?: string;
  urgent?: string;
  formal?: string;
  casual?: string;
  /** The familiar form of address: du, tu. */
  familiar?: string;
  /** The respectful form of address: Sie, vous. */
  respectful?: string;
  good?: string;
  bad?: string;
  /** Reverses a word of feeling that comes just after it. */
  not?: string;
  /** Reverses a word of feeling that comes just before it. */
  notAfter?: string;
  agrees?: string;
  disagrees?: string;
  complains?: string;
  offers?: string;
}
