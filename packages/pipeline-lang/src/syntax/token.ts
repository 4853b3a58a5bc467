import type { Span } from "../graph/graph.js";

export const KEYWORDS: ReadonlySet<string> = new Set(
  "type in out use as if else when branch otherwise match is with lazy and or not true false".split(" "),
);

/**
 * A string is a `"`, then pieces of `text` and `${` … `}$` groups, then a `"$`. The kind of a symbol or a keyword is its
 * own spelling; the other kinds are `name`, `int`, `float`, `duration`, `text`, `invalid` and `end`.
 */
export interface Token extends Span {
  kind: string;
  /** Its spelling; of a `text`, its value; of an `invalid`, what is wrong. */
  text: string;
  startsLine: boolean;
}

export interface Lexed {
  /** The last is an `end`. */
  tokens: Token[];
  comments: Span[];
}
