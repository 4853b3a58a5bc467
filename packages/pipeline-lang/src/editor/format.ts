import { type Piece, piecesOf } from "./pieces.js";
import type { Program } from "./program.js";

interface Bracket {
  close: string;
  /** Of the line that opens it. */
  level: number;
  /** Whether spaces go just inside it. */
  padded: boolean;
}

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "<": ">" }));

/**
 * The source with even spacing and indentation, a line for each declaration and at most one blank line in a row, or
 * nothing if it does not parse. Other line breaks, comments and the insides of strings stay as they were written.
 */
export function format(program: Program, indent: string): string | undefined {
  if (!program.parses) return undefined;
  const pieces = piecesOf(program);
  const open: Bracket[] = [];
  let text = program.source.startsWith("\uFEFF") ? "\uFEFF" : "";
  let level = 0;
  /** The last piece of code, and the comments since, which are indented by what follows them. */
  let last: Piece | undefined;
  let comments: Piece[] = [];
  let justOpened = false;

  function write(piece: Piece, newLine: boolean, depth: number, space: boolean): void {
    if (piece === pieces[0]) text += piece.text;
    else if (newLine) text += `${piece.breaks > 1 ? "\n\n" : "\n"}${indent.repeat(depth)}${piece.text}`;
    else text += `${space ? " " : ""}${piece.text}`;
  }

  const code = pieces.filter(({ kind }) => kind !== "comment");
  let index = 0;
  for (const piece of pieces) {
    if (piece.kind === "comment") {
      comments.push(piece);
      continue;
    }
    const next = code[++index];
    const inside = open.at(-1);
    const closes = piece.kind === inside?.close;
    const opens = piece.kind === "<" ? last?.role === "type" : CLOSERS.has(piece.kind);
    const beginsItem = inside ? justOpened || closes || last?.kind === "," : piece.leads !== undefined;
    const depth = (inside ? inside.level + 1 : 0) + (beginsItem ? 0 : 1);
    for (const comment of comments) write(comment, comment.breaks > 0, depth, true);

    const newLine = piece.breaks > 0 || piece.leads === "declaration";
    if (newLine) level = closes ? depth - 1 : depth;
    const projects = opens && next?.role === "projected";
    let space: boolean;
    if (justOpened || closes) space = inside?.padded === true && !(justOpened && closes);
    else space = !projects && !(opens && piece.kind === "<") && last !== undefined && isSpaced(last, piece);
    write(piece, newLine, level, space);

    if (closes) level = open.pop()?.level ?? 0;
    if (opens) open.push({ close: CLOSERS.get(piece.kind) ?? "", level, padded: piece.kind === "{" && !projects });
    [last, comments, justOpened] = [piece, [], opens];
    // `a-` and `>` together would be read as `a` and `->`.
    if (piece.text.endsWith("-") && next?.kind === ">" && next.breaks === 0 && inside?.close === ">") text += " ";
  }
  for (const comment of comments) write(comment, comment.breaks > 0, 0, true);
  const lineEnd = /\r\n?|\n/.exec(program.source)?.[0] ?? "\n";
  return pieces.length === 0 ? text : `${text}\n`.replace(/\r\n?|\n/g, lineEnd);
}

function isSpaced(left: Piece, right: Piece): boolean {
  if ([",", ":", ".", "?."].includes(right.kind) || [".", "?.", "@"].includes(left.kind)) return false;
  if (right.kind === "(" && ["function", "annotation", "setting"].includes(left.role ?? "")) return false;
  // A `-` or a `/` that joins no two expressions is a sign, or part of a rate.
  if ((left.kind === "-" || left.kind === "/") && !left.role) return false;
  return right.kind !== "/" || right.role !== undefined;
}
