import { check } from "../checker/check.js";
import { type Diagnostic, locate, type Problem } from "../diagnostics/diagnostic.js";
import type { Graph } from "../graph/graph.js";
import { hashOf } from "../hashes/hash-of.js";
import { structuralHashOf } from "../hashes/structural-hash.js";
import { lex } from "../syntax/lexer.js";
import { parse } from "../syntax/parse.js";
import type { Signature } from "../types/type.js";
import { inWords, LIMITS } from "./limits.js";

/** There is a graph, and a structural hash, unless one of the diagnostics is an error. */
export interface CompileResult {
  graph?: Graph;
  /** In the order of the source. */
  diagnostics: Diagnostic[];
  /** The same for programs that differ only in comments, spacing and examples. */
  structuralHash?: string;
  /** The SHA-256 of the source. */
  syntacticHash: string;
}

/**
 * Checks a `.cst` program against the modules that it may call, and reports all its errors at once. It never throws.
 *
 * @example
 * const { graph, diagnostics } = compile("in n: Int\ntwice = n * 2\nout twice", []);
 */
export function compile(source: string, signatures: readonly Signature[]): CompileResult {
  const syntacticHash = hashOf(source);
  const refuse = (code: string, message: string): CompileResult => ({
    diagnostics: locate([{ code, message, span: { start: 0, end: 0 } }], source),
    syntacticHash,
  });
  if (source.length > LIMITS.source)
    return refuse("E020", `The source is longer than ${inWords(LIMITS.source)} characters`);
  try {
    const problems: Problem[] = [];
    const graph = check(parse(lex(source).tokens, problems), signatures, problems);
    const diagnostics = locate(problems, source);
    if (diagnostics.some(({ severity }) => severity === "error")) return { diagnostics, syntacticHash };
    return { graph, diagnostics, structuralHash: structuralHashOf(graph), syntacticHash };
  } catch (error) {
    return refuse("E900", `Internal error in the compiler: ${error instanceof Error ? error.message : error}`);
  }
}
