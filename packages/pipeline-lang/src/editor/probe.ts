import { checkNext } from "../checker/check.js";
import { Context, type Definition } from "../checker/context.js";
import { parse } from "../syntax/parse.js";
import type { Token } from "../syntax/token.js";
import { type Mention, Mentions } from "./mentions.js";
import { noFindings, type Program } from "./program.js";

/** What would become of a name that was written at some place. */
export interface Probe {
  /** The tokens of its declaration that come before it. */
  before: Token[];
  startsLine: boolean;
  /** Nothing, if no name can go there. */
  mention: Mention | undefined;
  mentions: Mentions;
  /** Has the types, the functions and the findings. */
  context: Context;
  variables: Definition[];
}

/**
 * Checks the declaration at an offset again, cut off there and ended with a name that nothing has. So what follows the
 * cursor, or is missing there, does not matter. The declarations above it are not checked again.
 */
export function probe(program: Program, offset: number): Probe {
  // A half-typed word at the start of a line reads as an unknown declaration, but may continue the one above.
  const from =
    program.declarations.findLast(({ kind, span }) => kind !== "unknown" && span.start <= offset)?.span.start ?? 0;
  const index = program.indexAt(offset);
  const before = program.tokens.slice(program.indexAt(from), index).map((token) => program.repaired(token));
  const startsLine = before.length === 0 || /[\r\n]/.test(program.source.slice(before.at(-1)?.end, offset));
  const name: Token = { kind: "name", text: "…", start: offset, end: offset + 1, startsLine };
  const declarations = [...parse([...before, name], [])];

  const context = contextAbove(program, from);
  for (const declaration of declarations) checkNext(context, { ...declaration, broken: true });
  const mentions = new Mentions(declarations);
  const mention = mentions.get(offset);
  // The declaration has by now defined its own name, which is not in scope inside it.
  if (mention) restoreScope(program, context, declarations.findLast(({ span }) => span.start <= offset)?.span.start);
  const visible = [...context.variables.values(), ...(context.findings?.localsAt.get(offset) ?? [])];
  const variables = [...new Map(visible.map((each) => [each.name.text, current(program, each)])).values()];
  return { before, startsLine, mention, mentions, context, variables };
}

/** A definition as the whole program has it, where its declaration is not cut off. */
function current(program: Program, definition: Definition): Definition {
  const whole = definition.type ? undefined : program.targets.get(definition.name.span.start);
  return whole && "name" in whole && whole.name.text === definition.name.text ? whole : definition;
}

function restoreScope(program: Program, context: Context, start = 0): void {
  for (const scope of [context.variables, context.types]) {
    for (const [text, { name }] of scope) {
      if (name.span.start < start) continue;
      const hidden = program.declared(text).find((each) => each.kind === "input" && each.name.span.start < start);
      if (hidden && scope === context.variables) scope.set(text, hidden);
      else scope.delete(text);
    }
  }
}

function contextAbove(program: Program, offset: number): Context {
  const context = new Context(program.signatures, [], noFindings());
  for (const declaration of program.declarations) {
    if (declaration.span.start >= offset) break;
    if (declaration.kind === "use") checkNext(context, declaration);
    if (declaration.kind !== "input" && declaration.kind !== "assignment" && declaration.kind !== "type") continue;
    const target = program.targets.get(declaration.name.span.start);
    if (!target || "about" in target) continue;
    if (target.kind === "type") context.types.set(target.name.text, target);
    else {
      const term = target.type && context.build.placeholder(target.type);
      context.variables.set(target.name.text, { ...target, term });
    }
  }
  return context;
}
