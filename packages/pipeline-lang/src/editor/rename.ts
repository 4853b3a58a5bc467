import type { Definition } from "../checker/context.js";
import { BUILT_IN_TYPES } from "../checker/type-syntax.js";
import type { Span } from "../graph/graph.js";
import { KEYWORDS, type Token } from "../syntax/token.js";
import { qualifiedName } from "../types/print.js";
import { isName, Program } from "./program.js";
import { usesOf } from "./references.js";

/** Why something cannot be done, in a sentence for the user. */
export interface Refusal {
  refused: string;
}

const NOUNS: Partial<Record<Definition["kind"], string>> = {
  input: "an input",
  value: "a value",
  type: "a type",
  alias: "an alias",
};

const lineOf = ({ source }: Program, offset: number): number => source.slice(0, offset).split(/\r\n?|\n/).length;

/** The name at an offset and its definition, if it can be renamed. */
export function renamable(program: Program, offset: number): { span: Span; definition: Definition } | Refusal {
  const word = program.wordAt(offset);
  const target = word && program.targetOf(word);
  if (!target) return { refused: "Only an input, a value, a lambda's parameter, a type or an alias can be renamed" };
  if ("about" in target) return { refused: `${word.text} is a function, and is not declared in this file` };
  if (target.kind === "binding") return { refused: `${word.text} is named after the field that its pattern takes` };
  if (target.implicit) return { refused: "'it' is not declared. To name the item, write a lambda, as in x => …" };
  const unread = program.tokens.find((token) => token.text === word.text && isUnread(program, token));
  if (unread) {
    return { refused: `An error hides what ${word.text} means on line ${lineOf(program, unread.start)}. Fix it first` };
  }
  return { span: { start: word.start, end: word.end }, definition: target };
}

/** Whether a name may be a use of something, but an error in its declaration kept the checker from saying of what. */
function isUnread(program: Program, token: Token): boolean {
  if (program.targets.has(token.start) || !program.targetOf(token)) return false;
  const { broken, span } = program.declarationAt(token.start) ?? {};
  if (broken || !span) return true;
  return program.diagnostics.some(
    (each) => each.severity === "error" && each.span.start >= span.start && each.span.start <= span.end,
  );
}

/** The places to write a new name at. It checks the result, and refuses if any word would mean something else. */
export function rename(program: Program, offset: number, name: string): { spans: Span[] } | Refusal {
  const found = renamable(program, offset);
  if ("refused" in found) return found;
  const { definition } = found;
  const spans = usesOf(program, definition);
  if (name === definition.name.text) return { spans };
  const refused = objectionTo(program, definition, name);
  if (refused) return { refused };

  const kept = [0, ...spans.map(({ end }) => end)].map((from, at) => program.source.slice(from, spans[at]?.start));
  const renamed = new Program(kept.join(name), program.signatures);
  const changed = program.tokens.find((token, at) => meaning(program, token) !== meaning(renamed, renamed.tokens[at]));
  if (changed) {
    return { refused: `The name ${name} would change what line ${lineOf(program, changed.start)} means` };
  }
  const had = new Set(program.diagnostics.map(({ code, line }) => `${code} ${line}`));
  const added = renamed.diagnostics.find(({ code, line }) => !had.has(`${code} ${line}`));
  return added ? { refused: `The name ${name} would break line ${added.line}: ${added.message}` } : { spans };
}

function objectionTo(program: Program, { kind }: Definition, name: string): string | undefined {
  if (!isName(name)) return "A name is made of ASCII letters, digits, '_' and '-', and begins with a letter or '_'";
  if (KEYWORDS.has(name)) return `${name} is a reserved word`;
  if (kind === "type" && BUILT_IN_TYPES.has(name)) return `${name} is already a built-in type`;
  const scopeOf = (each: Definition["kind"]): string => (each === "input" ? "value" : each);
  const other = program.declared(name).find((each) => scopeOf(each.kind) === scopeOf(kind));
  return other && `${name} is already ${NOUNS[other.kind]}, on line ${lineOf(program, other.name.span.start)}`;
}

/** What a token is and what it stands for, in terms that do not depend on spelling. */
function meaning(program: Program, token: Token | undefined): string {
  if (!token) return "";
  const target = program.targets.get(token.start);
  const meant = target && ("about" in target ? qualifiedName(target.about) : program.indexAt(target.name.span.start));
  return `${token.kind} ${program.mentions.get(token.start)?.role} ${meant}`;
}
