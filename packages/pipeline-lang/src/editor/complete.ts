import type { Span } from "../graph/graph.js";
import { KEYWORDS, type Token } from "../syntax/token.js";
import { briefType } from "../types/print.js";
import * as offer from "./candidates.js";
import { fieldsFor } from "./describe.js";
import type { Mention } from "./mentions.js";
import { type Probe, probe } from "./probe.js";
import { isName, isWord, type Program } from "./program.js";

/** What can take the place of `span`, the part of a word before the cursor. The likeliest come first. */
export interface Completions {
  span: Span;
  candidates: offer.Candidate[];
}

const BEGIN_A_VALUE = ["if", "when", "branch", "match", "not", "true", "false", "otherwise"];
const FOLLOW_A_VALUE = ["with", "when", "and", "or", "then", "else", "filter", "map", "all", "any"];
const ENDS_A_VALUE = new Set(["name", "int", "float", "true", "false", '"$', ")", "]", "}"]);

export function complete(program: Program, offset: number): Completions {
  const word = program.wordAt(offset);
  const span = { start: word?.start ?? offset, end: offset };
  if (!word && !isInCode(program, offset)) return { span, candidates: [] };
  const typed = program.source.slice(span.start, offset).toLowerCase();
  const candidates = candidatesAt(probe(program, span.start));
  return { span, candidates: candidates.filter(({ label }) => label.toLowerCase().startsWith(typed)) };
}

/** Not in a comment, the text of a string, a number or the middle of a symbol. */
function isInCode(program: Program, offset: number): boolean {
  if (program.comments.some(({ start, end }) => start < offset && offset <= end)) return false;
  const last = program.tokens[program.indexAt(offset) - 1];
  if (!last || last.end < offset) return true;
  const inside = ['"', "text", "}$", "invalid", "int", "float", "duration"];
  return last.end === offset && !inside.includes(last.kind);
}

function candidatesAt(place: Probe): offer.Candidate[] {
  const { before, mention, context } = place;
  const last = before.at(-1);
  // After `with retry: 2,` comes another option, or the next item of a list that the call is in.
  const optionsEnd = last?.kind === "," ? before.at(-2)?.end : undefined;
  const call = [...place.mentions.values()].find(({ call }) => call && call.span.end === optionsEnd)?.call;
  const options = call ? offer.options(call) : [];
  if (mention) return [...options, ...candidatesFor(mention, place)];
  if (options.length > 0 || last?.kind === "." || last?.kind === "?.") return options;
  if (last?.kind === "@") return offer.keywords(["example", "source", "sink"]);
  if (last && !place.startsLine && last.kind !== ";") {
    const first = before[0]?.kind;
    if (first === "use") return offer.keywords(["as"]);
    if (first !== "name") return [];
    if (ENDS_A_VALUE.has(last.kind)) return offer.keywords(FOLLOW_A_VALUE);
  }
  return [...offer.keywords(KEYWORDS), ...offer.variables(place.variables), ...offer.callables(context.functions)];
}

function candidatesFor(mention: Mention, place: Probe): offer.Candidate[] {
  const { context, before } = place;
  switch (mention.role) {
    case "variable":
      return [
        ...offer.variables(place.variables.toReversed()),
        ...offer.callables(context.functions),
        ...offer.keywords(BEGIN_A_VALUE),
      ];
    case "output":
      return offer.variables(place.variables.toReversed());
    case "type":
      return offer.types(context);
    case "namespace":
      return offer.namespacesIn(context.functions, pathBefore(before).join("."));
    case "annotation":
      return offer.keywords(["example", "source", "sink"]);
    case "option":
      return mention.call ? offer.options(mention.call) : [];
    case "setting":
      return offer.settings(mention.option ?? "");
    case "field":
      return [...fields(mention, place), ...offer.membersOf(context.functions, pathBefore(before))];
    default:
      return fields(mention, place);
  }
}

function fields(mention: Mention, { context, mentions }: Probe): offer.Candidate[] {
  const { owner } = mention;
  if (!owner) return [];
  const written = new Set([...mentions.values()].filter((each) => each.owner === owner).map(({ name }) => name.text));
  const lacksMark =
    owner.kind === "field" && !owner.optional && context.findings?.holders.get(owner)?.kind === "optional";
  return fieldsFor(mention, context.findings)
    .filter(({ name }) => isName(name) && !written.has(name))
    .map(({ name, type }) => ({
      label: name,
      kind: "field",
      detail: briefType(type),
      ...(lacksMark && { questionMarkAt: owner.span.start }),
    }));
}

/** The words of the `a.b.` that some tokens end with. */
function pathBefore(tokens: Token[]): string[] {
  const path: string[] = [];
  for (let at = tokens.length - 1; tokens[at]?.kind === "."; at -= 2) {
    const word = tokens[at - 1];
    if (!word || !isWord(word)) return [];
    path.push(word.text);
  }
  return path.reverse();
}
