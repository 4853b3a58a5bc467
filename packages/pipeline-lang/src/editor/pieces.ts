import type { Span } from "../graph/graph.js";
import type { Mention } from "./mentions.js";
import type { Program } from "./program.js";

/** What the formatter keeps whole: a token, a comment, or a string with all that is inside it. */
export interface Piece {
  kind: string;
  text: string;
  role?: Mention["role"];
  /** The line breaks before it. */
  breaks: number;
  /** Whether it begins a declaration, or follows one of its annotations. */
  leads?: "declaration" | "annotated";
}

/** The pieces of a program that parses, without the `;` between declarations. */
export function piecesOf(program: Program): Piece[] {
  const leads = new Map<number | undefined, Piece["leads"]>();
  for (const declaration of program.declarations) {
    leads.set(declaration.span.start, "declaration");
    for (const { span } of "annotations" in declaration ? declaration.annotations : []) {
      leads.set(program.tokens[program.indexAt(span.end)]?.start, "annotated");
    }
  }
  const comments = program.comments.map((span) => ({ ...span, kind: "comment" }));
  const all: (Span & { kind: string })[] = [...program.tokens, ...comments].sort((a, b) => a.start - b.start);

  const pieces: Piece[] = [];
  let [from, written, strings] = [0, 0, 0];
  for (const { kind, start, end } of all) {
    if (strings === 0) from = start;
    if (kind === '"') strings++;
    if (kind === '"$') strings--;
    if (strings > 0 || kind === ";" || kind === "end") continue;
    pieces.push({
      kind,
      text: program.source.slice(from, end).trimEnd(),
      role: program.mentions.get(from)?.role,
      breaks: program.source.slice(written, from).match(/\r\n?|\n/g)?.length ?? 0,
      leads: leads.get(from),
    });
    written = end;
  }
  return pieces;
}
