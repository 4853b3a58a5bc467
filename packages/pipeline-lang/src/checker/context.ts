import type { Problem } from "../diagnostics/diagnostic.js";
import { suggest } from "../diagnostics/suggest.js";
import { Builder, type Term } from "../graph/builder.js";
import type { Span } from "../graph/graph.js";
import type { Expression, FieldOwner, Name } from "../syntax/tree.js";
import { fits } from "../types/fits.js";
import { briefType } from "../types/print.js";
import type { Signature, Type } from "../types/type.js";
import { explainMisfit } from "./explain.js";
import { type Callable, Functions } from "./functions.js";

/** A term, or nothing where an error has been reported. What depends on nothing gives nothing, and reports nothing. */
export type Checked = Term | undefined;

/** What a name in the source stands for. */
export interface Definition {
  kind: "input" | "value" | "parameter" | "binding" | "type" | "alias";
  name: Name;
  type?: Type;
  term?: Term;
  /** Set on an `it` that no lambda declares. Its first use stands for its declaration. */
  implicit?: "unused" | "used";
}

/** What the checker learnt about the source, for an editor. */
export interface Findings {
  /** Each name that was resolved, where it is declared too. */
  names: { span: Span; target: Definition | Callable }[];
  /** For an access, a record literal or a pattern, the type whose fields it names. */
  holders: Map<FieldOwner, Type>;
  /** The parameters and pattern fields in scope at each variable that was not found, by where it starts. */
  localsAt: Map<number, Definition[]>;
}

/** A search looks at every name in scope, so doing it for every error would take quadratic time. */
const MOST_SEARCHES = 50;

/** The state of checking one program. */
export class Context {
  readonly build: Builder;
  readonly findings: Findings | undefined;
  readonly functions: Functions;
  readonly variables = new Map<string, Definition>();
  readonly types = new Map<string, Definition>();
  /** Errors about names that the file may yet declare. */
  readonly notYetDeclared: { problem: Problem; name: string; scope: Map<string, Definition> }[] = [];
  /** Names on lines that could not be read. */
  readonly doubtful = new Set<string>();
  /** The parameters and pattern fields in scope, innermost last. */
  locals: Map<string, Definition>[] = [];
  readonly outputs = new Set<string>();
  readonly lazyCalls = new Set<Expression>();
  /** The first `throttle` and `concurrency` that each module was given. */
  readonly limiters = new Map<string, string>();
  /** Set in a declaration that has a syntax error, about which nothing more is said. */
  muted = false;
  private searches = 0;
  private readonly problems: Problem[];

  constructor(signatures: readonly Signature[], problems: Problem[], findings?: Findings) {
    this.problems = problems;
    this.findings = findings;
    this.build = new Builder(!findings);
    this.functions = new Functions(signatures);
  }

  report(code: string, message: string, span: Span, suggestions?: string[]): undefined {
    if (!this.muted) this.problems.push({ code, message, span, suggestions });
    return undefined;
  }

  /** Reports a variable or a type that is not in its scope. */
  reportUndefined(what: "variable" | "type", { text, span }: Name, suggestions: string[], hint = ""): undefined {
    if (this.muted) return;
    const [code, scope] = what === "type" ? ["E003", this.types] : ["E001", this.variables];
    const problem = { code, message: `Undefined ${what}: ${text}${hint}`, span, suggestions };
    this.problems.push(problem);
    this.notYetDeclared.push({ problem, name: text, scope });
  }

  near(name: string, candidates: () => Iterable<string>): string[] {
    return !this.muted && this.searches++ < MOST_SEARCHES ? suggest(name, candidates()) : [];
  }

  mismatch(expected: Type | string, got: Type, span: Span, where = ""): undefined {
    const wanted = typeof expected === "string" ? expected : briefType(expected);
    return this.report("E010", `Type mismatch: expected ${wanted}, got ${briefType(got)}${where}`, span);
  }

  /** Converts a value to a type that it must fit. `place` says what wants it. */
  coerce(term: Checked, type: Type, span: Span, place = ""): Checked {
    if (!term) return undefined;
    if (fits(term.type, type)) return this.build.convert(term, type);
    return this.mismatch(type, term.type, span, `${place && ` for ${place}`}${explainMisfit(term.type, type)}`);
  }

  define(definition: Definition): Definition {
    this.findings?.names.push({ span: definition.name.span, target: definition });
    return definition;
  }

  /** Checks something with more names in scope. */
  scoped<Result>(definitions: Definition[], check: () => Result): Result {
    this.locals.push(new Map(definitions.map((each) => [each.name.text, this.define(each)])));
    const result = check();
    this.locals.pop();
    return result;
  }

  /** Reports each name that occurs again, and says whether none did. */
  distinct(names: Name[], what: string): boolean {
    const seen = new Set<string>();
    for (const { text, span } of names) {
      if (seen.has(text)) this.report("E030", `Duplicate ${what}: ${text}`, span);
      seen.add(text);
    }
    return seen.size === names.length;
  }
}
