import type { Definition } from "../checker/context.js";
import type { Span } from "../graph/graph.js";
import { qualifiedName } from "../types/print.js";
import type { Program, Target } from "./program.js";

export interface Reference extends Span {
  declares: boolean;
}

/** The same for every use of one thing, and different for another thing of the same name. */
const identity = (target: Target): string | number =>
  "about" in target ? qualifiedName(target.about) : target.name.span.start;

/** Where the name at an offset is declared. For `it`, that is its first use. */
export function definitionAt(program: Program, offset: number): Span | undefined {
  const word = program.wordAt(offset);
  const target = word && program.targetOf(word);
  return target && "name" in target ? target.name.span : undefined;
}

/** Every place that names the variable, type, alias or function at an offset, in order. */
export function referencesAt(program: Program, offset: number): Reference[] {
  const word = program.wordAt(offset);
  const wanted = word && program.targetOf(word);
  if (!wanted) return [];
  return program.tokens.flatMap((token) => {
    const target = token.text === word.text && program.targetOf(token);
    if (!target || identity(target) !== identity(wanted)) return [];
    const declares = "name" in target && !target.implicit && target.name.span.start === token.start;
    return [{ start: token.start, end: token.end, declares }];
  });
}

/** The uses that the checker itself resolved, with no guesses. */
export function usesOf(program: Program, definition: Definition): Span[] {
  return program.tokens
    .filter(({ start }) => {
      const target = program.targets.get(start);
      return target && identity(target) === identity(definition);
    })
    .map(({ start, end }) => ({ start, end }));
}
