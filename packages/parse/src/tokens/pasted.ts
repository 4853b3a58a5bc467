import type { RequestParts } from "@earthcloud/language";
import type { Token } from "./tokenize.js";

/** Flags the tokens that are no part of the request, and gives the others. */
export function markPasted(tokens: readonly Token[], { material }: RequestParts): Token[] {
  for (const token of tokens) token.pasted = !!material && token.start >= material.start && token.start < material.end;
  return tokens.filter(({ pasted }) => !pasted);
}
