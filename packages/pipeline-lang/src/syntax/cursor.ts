import { inWords, LIMITS } from "../compile/limits.js";
import type { Problem } from "../diagnostics/diagnostic.js";
import type { Span } from "../graph/graph.js";
import { ifsWithThen } from "./then.js";
import { KEYWORDS, type Token } from "./token.js";
import type { Name } from "./tree.js";

const END: Token = { kind: "end", text: "", start: 0, end: 0, startsLine: true };

/**
 * Reads tokens for the parser. After an error it shows only the end of the file until `recover` is called, so the rules
 * return what they have, and a declaration reports one syntax error at most.
 */
export class Cursor {
  failed = false;
  /** What a comma separates here. */
  commas: "nothing" | "items" | "fields" = "nothing";
  private index = 0;
  private depth = 0;
  private thens: Set<Token> | undefined;
  private readonly tokens: Token[];
  private readonly problems: Problem[];

  constructor(tokens: Token[], problems: Problem[]) {
    this.problems = problems;
    this.tokens = tokens;
  }

  peek(ahead = 0): Token {
    return (this.failed ? undefined : this.tokens[this.index + ahead]) ?? END;
  }

  is(kind: string, ahead = 0): boolean {
    return this.peek(ahead).kind === kind;
  }

  /** Whether there is a name or a keyword here. */
  isWord(ahead = 0): boolean {
    return this.is("name", ahead) || KEYWORDS.has(this.peek(ahead).kind);
  }

  /** Whether the `if` here goes on to a `then`. */
  hasThen(): boolean {
    this.thens ??= ifsWithThen(this.tokens);
    return this.thens.has(this.peek());
  }

  /** Takes the next token, whatever it is. */
  take(): Name {
    const { text, start, end, kind } = this.peek();
    if (kind !== "end") this.index++;
    return { text, span: { start, end } };
  }

  accept(kind: string): boolean {
    if (!this.is(kind)) return false;
    this.index++;
    return true;
  }

  expect(kind: string, wanted = `'${kind}'`): void {
    if (!this.accept(kind)) this.unexpected(wanted);
  }

  name(wanted: string): Name {
    if (this.is("name") && !this.beginsDeclaration()) return this.take();
    const { kind, startsLine } = this.peek();
    this.unexpected(wanted, KEYWORDS.has(kind) && !startsLine ? ", which is a reserved word" : "");
    return { text: "", span: this.spanFrom(this.start) };
  }

  /** A field may be named by a keyword, since schemas have fields such as `type`. */
  fieldName(): Name {
    return this.isWord() && !this.beginsDeclaration() ? this.take() : this.name("a field name");
  }

  /** Items with commas between them, and perhaps after them, up to the closing bracket. */
  list<Item>(close: string, item: () => Item, commas: Cursor["commas"] = "items"): Item[] {
    const outer = this.commas;
    this.commas = commas;
    const items: Item[] = [];
    while (!this.is(close) && !this.is("end") && !this.beginsDeclaration()) {
      items.push(item());
      if (!this.accept(",")) break;
    }
    this.commas = outer;
    this.expect(close, items.length > 0 ? `',' or '${close}'` : undefined);
    return items;
  }

  nested<Result>(rule: () => Result): Result {
    if (this.depth > LIMITS.nesting) this.fail(`Nested more than ${LIMITS.nesting} levels deep`);
    this.depth++;
    const result = rule();
    this.depth--;
    return result;
  }

  limitChain(length: number): void {
    if (length > LIMITS.chain) this.fail(`A chain is longer than ${inWords(LIMITS.chain)} steps. Split it up`);
  }

  /** Where the next token starts. */
  get start(): number {
    return this.failed ? this.end : this.peek().start;
  }

  spanFrom(start: number): Span {
    return { start, end: Math.max(start, this.end) };
  }

  fail(message: string, span: Span = this.peek(), code = "E020"): void {
    if (!this.failed) this.problems.push({ code, message, span });
    this.failed = true;
  }

  unexpected(wanted: string, note = ""): void {
    const token = this.peek();
    if (token.kind === "invalid") this.fail(token.text);
    else if (token.kind === "end" || this.beginsDeclaration()) {
      const found = token.kind === "end" ? "the file ends" : "the next declaration begins";
      this.fail(`Syntax error: expected ${wanted}, but ${found}`, { start: this.end, end: this.end });
    } else {
      const found = token.kind === '"' ? "a string" : `'${token.text.slice(0, 40)}'`;
      this.fail(`Unexpected token: expected ${wanted}, got ${found}${note}`, token, "E021");
    }
  }

  /** Whether a new line begins a declaration here. `=` occurs in no expression, which makes this certain enough. */
  beginsDeclaration(): boolean {
    const { kind, startsLine } = this.peek();
    if (!startsLine && this.tokens[this.index - 1]?.kind !== ";") return false;
    if (kind === "name") return this.is("=", 1);
    if (kind === "in" || kind === "out" || kind === "use" || kind === "type") {
      return this.is("name", 1) && !this.peek(1).startsLine;
    }
    return kind === "@";
  }

  /** Skips what is left of a declaration that has an error, and gives the tokens skipped. */
  recover(): Token[] {
    this.failed = false;
    const from = this.index;
    while (!this.is("end") && !this.beginsDeclaration() && !(this.index > from && this.mimicsDeclaration()))
      this.index++;
    return this.tokens.slice(from, this.index);
  }

  /** A line such as `let x = 1` or `input x: Int`, which deserves an error of its own. */
  private mimicsDeclaration(): boolean {
    if (!this.peek().startsLine || this.peek(1).startsLine) return false;
    return this.is("name") && this.is("name", 1) && (this.is("=", 2) || this.is(":", 2));
  }

  private get end(): number {
    return this.tokens[this.index - 1]?.end ?? 0;
  }
}
