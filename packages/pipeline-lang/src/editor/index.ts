import type { Diagnostic } from "../diagnostics/diagnostic.js";
import type { Span } from "../graph/graph.js";
import type { Signature } from "../types/type.js";
import { type Completions, complete } from "./complete.js";
import { type Description, describe, type FunctionInfo } from "./describe.js";
import { enclosingCall } from "./enclosing-call.js";
import { type Fix, fixesFor } from "./fixes.js";
import { format } from "./format.js";
import { type Highlight, highlight } from "./highlight.js";
import { type OutlineEntry, outline } from "./outline.js";
import { Program } from "./program.js";
import { definitionAt, type Reference, referencesAt } from "./references.js";
import { type Refusal, renamable, rename } from "./rename.js";

export type { Candidate } from "./candidates.js";
export type { Description, FunctionInfo, Highlight, OutlineEntry };

/** What an editor asks about one version of a source. Offsets count UTF-16 units. */
export interface Analysis {
  /** The same as `compile` gives. */
  diagnostics: Diagnostic[];
  fixes(diagnostic: Diagnostic): Fix[];
  complete(offset: number): Completions;
  describe(offset: number): Description | undefined;
  enclosingCall(offset: number): (FunctionInfo & { argument: number }) | undefined;
  definition(offset: number): Span | undefined;
  references(offset: number): Reference[];
  /** The name at an offset, if it can be renamed. */
  renamable(offset: number): { span: Span } | Refusal;
  /** Where to write the new name, unless that would change what the program means. */
  rename(offset: number, name: string): { spans: Span[] } | Refusal;
  highlights(): Highlight[];
  outline(): OutlineEntry[];
  /** The whole source, tidied, or nothing if it does not parse. `indent` is one level's. */
  format(indent: string): string | undefined;
}

/**
 * Reads and checks any text once, for an editor. The answers cover whatever could be understood of it.
 *
 * @example
 * const source = "in user: { name: String }\nlabel = user.";
 * analyse(source, []).complete(source.length).candidates.map(({ label }) => label); // ["name"]
 */
export function analyse(source: string, signatures: readonly Signature[]): Analysis {
  const program = new Program(source, signatures);
  return {
    diagnostics: program.diagnostics,
    fixes: (diagnostic) => fixesFor(program, diagnostic),
    complete: (offset) => complete(program, offset),
    describe: (offset) => describe(program, offset),
    enclosingCall: (offset) => enclosingCall(program, offset),
    definition: (offset) => definitionAt(program, offset),
    references: (offset) => referencesAt(program, offset),
    renamable: (offset) => renamable(program, offset),
    rename: (offset, name) => rename(program, offset, name),
    highlights: () => highlight(program),
    outline: () => outline(program),
    format: (indent) => format(program, indent),
  };
}
