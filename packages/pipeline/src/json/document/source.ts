import type { Diagnostic, Span } from "@earthcloud/pipeline-lang";
import { suggest } from "@earthcloud/pipeline-lang/runtime";
import { findNodeAtLocation, type Node, parseTree, printParseErrorCode, visit } from "jsonc-parser";
import type { Path } from "../data.js";
import { limits } from "../limits.js";

/** A name that was not found, and the names that might have been meant. */
export interface Hint {
  name: string;
  among: Iterable<string>;
}

/** A file's JSON, and the problems found in it so far. */
export interface Source {
  /** Undefined if the text is not JSON. */
  value: unknown;
  diagnostics: Diagnostic[];
  /** Where the value at `path` is written, or else the nearest value around it. */
  spanOf(path: Path): Span;
  error(code: string, message: string, path: Path, hint?: Hint): void;
  warn(code: string, message: string, path: Path, hint?: Hint): void;
}

/** Searching for near names is slow, and nobody reads this far. */
const MOST_HINTS = 100;

export function readSource(original: string): Source {
  // A blank in place of a byte-order mark keeps every offset.
  const text = original.replace(/^\uFEFF/, " ");
  const diagnostics: Diagnostic[] = [];
  let lineStarts: number[] | undefined;

  function add(severity: Diagnostic["severity"], code: string, message: string, span: Span, hint?: Hint): void {
    lineStarts ??= [text === original ? 0 : 1, ...Array.from(text.matchAll(/\r\n?|\n/g), (m) => m.index + m[0].length)];
    const line = lineAt(lineStarts, span.start);
    const column = Math.max(1, span.start - (lineStarts[line] ?? 0) + 1);
    const suggestions = hint && diagnostics.length < MOST_HINTS ? suggest(hint.name, [...hint.among]) : [];
    diagnostics.push({ severity, code, message, span, line: line + 1, column, suggestions });
  }

  const isJson = checkSyntax(text, (code, message, span) => add("error", code, message, span));
  const tree = isJson ? parseTree(text) : undefined;

  function spanOf(path: Path): Span {
    let node: Node | undefined;
    for (let length = path.length; tree && !node; length--) node = findNodeAtLocation(tree, path.slice(0, length));
    return node ? { start: node.offset, end: node.offset + node.length } : { start: 0, end: 0 };
  }

  return {
    value: tree && JSON.parse(text),
    diagnostics,
    spanOf,
    error: (code, message, path, hint) => add("error", code, message, spanOf(path), hint),
    warn: (code, message, path, hint) => add("warning", code, message, spanOf(path), hint),
  };
}

function lineAt(starts: number[], offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Reports bad syntax, a line at a time, and repeated keys. Says whether the text can be parsed. */
function checkSyntax(text: string, report: (code: string, message: string, span: Span) => void): boolean {
  if (text.length > limits.sourceLength) {
    report("E020", `The pipeline is longer than ${limits.sourceLength} characters`, { start: 0, end: 1 });
    return false;
  }
  const open: Set<string>[] = [];
  const tooDeep = new Error(`The JSON is nested more than ${limits.jsonDepth} deep`);
  let lastBadLine = -1;

  function enter(start: number): void {
    if (open.push(new Set()) <= limits.jsonDepth) return;
    report("E020", tooDeep.message, { start, end: start + 1 });
    throw tooDeep;
  }

  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: () => void open.pop(),
        onArrayEnd: () => void open.pop(),
        onObjectProperty(key, start, length) {
          if (open.at(-1)?.has(key)) report("E030", `Duplicate key: ${key}`, { start, end: start + length });
          open.at(-1)?.add(key);
        },
        onError(code, start, length, line) {
          const what = printParseErrorCode(code).replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
          if (line !== lastBadLine) report("E020", `Invalid JSON:${what}`, { start, end: start + length });
          lastBadLine = line;
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error === tooDeep) return false;
    throw error;
  }
  return lastBadLine < 0;
}
