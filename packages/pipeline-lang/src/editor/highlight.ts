import { BUILT_IN_TYPES } from "../checker/type-syntax.js";
import type { Span } from "../graph/graph.js";
import type { Token } from "../syntax/token.js";
import type { Mention } from "./mentions.js";
import { isWord, type Program, type Target } from "./program.js";

/** A stretch of source and what it is. A string's may span lines. */
export interface Highlight extends Span {
  type:
    | "namespace"
    | "type"
    | "function"
    | "variable"
    | "parameter"
    | "property"
    | "keyword"
    | "string"
    | "number"
    | "operator"
    | "comment";
  modifiers?: ("declaration" | "definition" | "readonly" | "defaultLibrary")[];
}

type Look = Omit<Highlight, keyof Span>;

const BY_TARGET: Record<Target["kind"], Look> = {
  input: { type: "variable", modifiers: ["readonly"] },
  value: { type: "variable", modifiers: ["readonly"] },
  parameter: { type: "parameter" },
  binding: { type: "parameter" },
  type: { type: "type" },
  alias: { type: "namespace" },
  module: { type: "function" },
  library: { type: "function", modifiers: ["defaultLibrary"] },
};

const BY_ROLE: Record<Mention["role"], Highlight["type"]> = {
  declared: "variable",
  variable: "variable",
  output: "variable",
  type: "type",
  function: "function",
  namespace: "namespace",
  operator: "keyword",
  annotation: "keyword",
  setting: "keyword",
  option: "property",
  field: "property",
  projected: "property",
  key: "property",
  pattern: "property",
  label: "property",
};

const STRINGS = new Set(['"', "text", '"$']);
const NUMBERS = new Set(["int", "float", "duration"]);
const OPERATORS = new Set(["${", "}$", ..."= -> => == != < <= > >= + - * / ?? ?. |".split(" ")]);

/** Highlights in the order of the source. They do not overlap, and punctuation has none. */
export function highlight(program: Program): Highlight[] {
  const found: Highlight[] = [];
  for (const [index, token] of program.tokens.entries()) {
    const look = isWord(token) ? wordLook(program, token, index) : symbolLook(program.repaired(token).kind);
    const last = found.at(-1);
    if (look?.type === "string" && last?.type === "string" && last.end === token.start) last.end = token.end;
    else if (look) found.push({ start: token.start, end: token.end, ...look });
  }
  const comments = program.comments.map((span): Highlight => ({ ...span, type: "comment" }));
  return [...found, ...comments].sort((a, b) => a.start - b.start);
}

function symbolLook(kind: string): Look | undefined {
  if (STRINGS.has(kind)) return { type: "string" };
  if (NUMBERS.has(kind)) return { type: "number" };
  if (kind === "@") return { type: "keyword" };
  return OPERATORS.has(kind) ? { type: "operator" } : undefined;
}

function wordLook(program: Program, token: Token, index: number): Look {
  const target = program.targetOf(token);
  if (target) {
    const { type, modifiers = [] } = BY_TARGET[target.kind];
    const declares = "name" in target && !target.implicit && target.name.span.start === token.start;
    return { type, modifiers: declares ? ["declaration", "definition", ...modifiers] : modifiers };
  }
  const role = program.mentions.get(token.start)?.role;
  if ((!role || role === "type") && BUILT_IN_TYPES.has(token.text))
    return { type: "type", modifiers: ["defaultLibrary"] };
  if (role) return { type: BY_ROLE[role] };
  if (token.kind !== "name" || token.text === "then" || token.text === "_") return { type: "keyword" };
  const [before, after] = [program.tokens[index - 1]?.kind, program.tokens[index + 1]?.kind];
  if (after === "(") return { type: "function" };
  return { type: before === "." || before === "?." || after === ":" ? "property" : "variable" };
}
