import { check } from "../checker/check.js";
import type { Definition, Findings } from "../checker/context.js";
import { type Callable, Functions } from "../checker/functions.js";
import { compile } from "../compile/compile.js";
import { LIMITS } from "../compile/limits.js";
import { type Diagnostic, locate, type Problem } from "../diagnostics/diagnostic.js";
import type { Span } from "../graph/graph.js";
import { lex } from "../syntax/lexer.js";
import { parse } from "../syntax/parse.js";
import { KEYWORDS, type Token } from "../syntax/token.js";
import type { Declaration } from "../syntax/tree.js";
import type { Signature } from "../types/type.js";
import { Mentions } from "./mentions.js";

export type Target = Definition | Callable;

export const noFindings = (): Findings => ({ names: [], holders: new Map(), localsAt: new Map() });

export const isWord = ({ kind }: Token): boolean => kind === "name" || KEYWORDS.has(kind);

/** Whether a text is spelt as a name, reserved or not. */
export const isName = (text: string): boolean => /^[A-Za-z_][A-Za-z0-9_-]*$/.test(text);

/** One version of a source, read and checked once. What diagnostics do not need is worked out on first use. */
export class Program {
  readonly source: string;
  readonly signatures: readonly Signature[];
  readonly diagnostics: Diagnostic[];
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  readonly declarations: Declaration[] = [];
  readonly findings = noFindings();
  /** Whether it has no syntax error. */
  readonly parses: boolean = false;
  #mentions: Mentions | undefined;
  #targets: Map<number, Target> | undefined;
  #byName: Map<string, Definition[]> | undefined;
  #functions: Functions | undefined;

  constructor(source: string, signatures: readonly Signature[]) {
    this.source = source;
    this.signatures = signatures;
    try {
      if (source.length <= LIMITS.source) {
        const problems: Problem[] = [];
        ({ tokens: this.tokens, comments: this.comments } = lex(source));
        this.declarations = [...parse(this.tokens, problems)];
        this.parses = problems.length === 0;
        check(this.declarations, signatures, problems, this.findings);
        this.diagnostics = locate(problems, source);
        return;
      }
    } catch {
      // The compiler meets the same fault, and reports it as it does a source that is too long.
    }
    this.diagnostics = compile(source, signatures).diagnostics;
  }

  get mentions(): Mentions {
    this.#mentions ??= new Mentions(this.declarations);
    return this.#mentions;
  }

  /** What the checker resolved each name to, by where the name starts. */
  get targets(): Map<number, Target> {
    this.#targets ??= new Map(
      this.findings.names.filter(({ span }) => span.end > span.start).map(({ span, target }) => [span.start, target]),
    );
    return this.#targets;
  }

  /** What a word stands for. Where an error kept the checker from it, this is a guess from its spelling. */
  targetOf(token: Token): Target | undefined {
    const known = this.targets.get(token.start);
    if (known || token.kind !== "name") return known;
    const role = this.mentions.get(token.start)?.role;
    if (role && role !== "variable" && role !== "type") return undefined;
    const index = this.indexAt(token.start);
    const [before, after] = [this.tokens[index - 1]?.kind, this.tokens[index + 1]?.kind];
    if (!role && (before === "." || before === "?." || after === ":")) return undefined;
    this.#functions ??= new Functions(this.signatures);
    const [callable, another] = role === "type" ? [] : this.#functions.named(token.text);
    const definition = this.declared(token.text).findLast(
      ({ kind, name }) => name.span.start < token.start && (!role || (role === "type") === (kind === "type")),
    );
    return (after === "(" ? undefined : definition) ?? (another ? undefined : callable);
  }

  /** The inputs, values, types and aliases of a name, in order. */
  declared(text: string): Definition[] {
    if (!this.#byName) {
      this.#byName = new Map();
      for (const [start, target] of this.targets) {
        if ("about" in target || target.name.span.start !== start) continue;
        if (target.kind === "parameter" || target.kind === "binding") continue;
        const others = this.#byName.get(target.name.text);
        if (others) others.push(target);
        else this.#byName.set(target.name.text, [target]);
      }
    }
    return this.#byName.get(text) ?? [];
  }

  /** The index of the first token that starts at an offset or after it. */
  indexAt(offset: number): number {
    let [low, high] = [0, this.tokens.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.tokens[middle]?.start ?? offset) < offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The word that a cursor is in or touches. */
  wordAt(offset: number): Token | undefined {
    const index = this.indexAt(offset);
    return [this.tokens[index], this.tokens[index - 1]].find(
      (token) => token && isWord(token) && token.start <= offset && offset <= token.end,
    );
  }

  /** The last declaration that starts at an offset or before it. */
  declarationAt(offset: number): Declaration | undefined {
    return this.declarations.findLast(({ span }) => span.start <= offset);
  }

  /** The lexer marks the quote of a string that never ends as invalid. This gives it back as a quote. */
  repaired(token: Token): Token {
    return token.kind === "invalid" && this.source[token.start] === '"' ? { ...token, kind: '"' } : token;
  }
}
