import type { Span } from "../graph/graph.js";
import { KEYWORDS, type Lexed, type Token } from "./token.js";

const NAME = /[A-Za-z_][A-Za-z0-9_-]*/y;
const NUMBER = /\d+(\.\d+)?([A-Za-z_]\w*)?/y;
const SYMBOL = /->|=>|[=!<>]=|\?[?.]|[-+*/=<>|.,:;@()[\]{}]/y;
const COMMENT = /[^\r\n]*/y;
const PLAIN_TEXT = /[^"\\$\r\n]+/y;
const DECLARATION = /[ \t]*(?:(?:in|out|type|use)[ \t]+[A-Za-z_]|@[a-z]+\(|#|[A-Za-z_][\w-]*[ \t]*=)/y;
const ESCAPES = new Map(Object.entries({ n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"', $: "$" }));

/** Splits any text into tokens. What cannot be read becomes an `invalid` token. */
export function lex(source: string): Lexed {
  // One missing quote turns the rest of the file inside out. A second reading ends strings where a declaration begins.
  const first = new Lexer(source, false).run();
  return first.unclosed ? new Lexer(source, true).run() : first;
}

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  unclosed = false;
  private at = 0;
  private startsLine = true;
  /** The strings that are open, each with its opening quote and, inside `${`, the number of open braces. */
  private strings: { quote: Token; braces: number }[] = [];
  private readonly source: string;
  private readonly cautious: boolean;

  constructor(source: string, cautious: boolean) {
    this.source = source;
    this.cautious = cautious;
  }

  run(): this {
    while (this.at < this.source.length) {
      if (this.strings.at(-1)?.braces === 0) this.text();
      else this.code();
    }
    this.abandonStrings();
    this.push("end", 0, "");
    return this;
  }

  private code(): void {
    const char = this.source.charAt(this.at);
    if (char === " ") this.at++;
    else if (char === "\n" || char === "\r") this.newLine();
    else if (char === '"') this.strings.push({ quote: this.push('"', 1, char), braces: 0 });
    else if (char === "#") {
      const start = this.at;
      this.at += this.match(COMMENT)?.length ?? 1;
      this.comments.push({ start, end: this.at });
    } else if (this.name() || this.symbol() || this.number()) return;
    else if (/\s/.test(char)) this.at++;
    else {
      const whole = String.fromCodePoint(this.source.codePointAt(this.at) ?? 0);
      this.push("invalid", whole.length, `Unexpected character ${JSON.stringify(whole)}${hintFor(whole)}`);
    }
  }

  private name(): boolean {
    let name = this.match(NAME);
    if (!name) return false;
    if (name.endsWith("-") && this.source[this.at + name.length] === ">") name = name.slice(0, -1);
    this.push(KEYWORDS.has(name) ? name : "name", name.length, name);
    return true;
  }

  private symbol(): boolean {
    const symbol = this.match(SYMBOL);
    if (!symbol) return false;
    const open = this.strings.at(-1);
    if (open && symbol === "{") open.braces++;
    if (open && symbol === "}") open.braces--;
    this.push(open?.braces === 0 ? "}$" : symbol, symbol.length, symbol);
    return true;
  }

  private number(): boolean {
    const number = this.match(NUMBER);
    if (!number) return false;
    const kind = /[^\d.]/.test(number) ? "duration" : number.includes(".") ? "float" : "int";
    this.push(kind, number.length, number);
    return true;
  }

  private text(): void {
    const plain = this.match(PLAIN_TEXT);
    const [char, next] = [this.source.charAt(this.at), this.source.charAt(this.at + 1)];
    const open = this.strings.at(-1);
    if (plain) this.push("text", plain.length, plain);
    else if (char === '"') {
      this.push('"$', 1, char);
      this.strings.pop();
    } else if (open && char === "$" && next === "{") {
      this.push("${", 2, "${");
      open.braces = 1;
    } else if (char === "$") this.push("text", 1, char);
    else if (char === "\\") {
      const escaped = ESCAPES.get(next);
      if (escaped) this.push("text", 2, escaped);
      else this.push("invalid", 1, 'Unknown escape. A string has \\n, \\t, \\r, \\\\, \\" and \\$');
    } else {
      // Line ends are all read as one, so that a file means the same however it was saved.
      this.push("text", char === "\r" && next === "\n" ? 2 : 1, "\n");
      this.recover();
    }
  }

  private newLine(): void {
    this.at++;
    this.startsLine = true;
    this.recover();
  }

  private recover(): void {
    if (!this.cautious || this.strings.length === 0 || !this.match(DECLARATION)) return;
    this.abandonStrings();
    this.startsLine = true;
  }

  private abandonStrings(): void {
    const [outermost] = this.strings;
    if (!outermost) return;
    const missing = this.strings.some(({ braces }) => braces > 0) ? "a '}' or a '\"'" : "its closing '\"'";
    Object.assign(outermost.quote, { kind: "invalid", text: `Unterminated string: it lacks ${missing}` });
    this.strings = [];
    this.unclosed = true;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    return pattern.test(this.source) ? this.source.slice(this.at, pattern.lastIndex) : undefined;
  }

  private push(kind: string, length: number, text: string): Token {
    const token = { kind, text, start: this.at, end: this.at + length, startsLine: this.startsLine };
    this.tokens.push(token);
    this.at += length;
    this.startsLine = false;
    return token;
  }
}

function hintFor(char: string): string {
  if (char === "%") return ". Use modulo(a, b)";
  if (char === "&" || char === "!") return ". The Boolean operators are 'and', 'or' and 'not'";
  if ("'`“”‘’".includes(char)) return ". Strings take straight double quotes";
  return /\p{L}/u.test(char) ? ". Names are made of ASCII letters, digits, '_' and '-'" : "";
}
