import type { Diagnostic, GlyphDocumentIR } from "../document/ir.js";
import { addBlocks } from "./blocks.js";
import { Compilation } from "./context.js";
import { resolveDefinitions } from "./definitions.js";
import { readFrontMatter, spanOf } from "./front-matter.js";
import { digest } from "./ids.js";
import { LimitError } from "./limits.js";
import { parseMarkdown } from "./parse.js";
import { settleHtml } from "./raw-html.js";
import { resolveReferences } from "./references.js";

export interface CompileResult {
  ir: GlyphDocumentIR;
  diagnostics: Diagnostic[];
  /** Whether any diagnostic is an error. The document can be rendered either way. */
  hasErrors: boolean;
}

/** How often the start of a text that is beyond a limit is tried as Markdown, each time shorter. */
const ATTEMPTS = 3;

/**
 * Compiles Markdown (GitHub's flavour, with front matter and `ui:` fences) to a document. It never throws:
 * what cannot be read is shown as plain text, with a diagnostic that says why.
 *
 * @example
 * const { ir, hasErrors } = compile("# Your order\n\nIt ships **today**.");
 * ir.blocks.map((block) => block.type); // ["heading", "paragraph"]
 */
export function compile(markdown: string): CompileResult {
  if (typeof markdown !== "string") {
    const message = `compile takes a string, but got ${markdown === null ? "null" : typeof markdown}.`;
    const diagnostic = { severity: "error", code: "INVALID_INPUT", message, source: "compiler" } as const;
    return { ir: compile("").ir, diagnostics: [diagnostic], hasErrors: true };
  }
  const source = markdown.replace(/^\uFEFF+/, "").replace(/\r\n?/g, "\n");
  let end = source.length;
  let cause = "";
  for (let attempt = 1; ; attempt++) {
    try {
      return compileUpTo(source, end, cause);
    } catch (error) {
      cause = error instanceof LimitError ? error.message : `The text cannot be parsed (${String(error)})`;
      const offset = error instanceof LimitError && attempt < ATTEMPTS ? Math.min(error.offset, end - 1) : 0;
      end = paragraphStart(source, offset);
      if (end === 0) return compileUpTo(source, 0, cause);
    }
  }
}

/** Compiles the source up to `end`, and adds the rest as plain text. */
function compileUpTo(source: string, end: number, cause: string): CompileResult {
  const compilation = new Compilation(source.slice(0, end));
  if (/[\0\uFFFD]/.test(source)) {
    const message = "The text holds NUL or U+FFFD. If it comes from a file, decode it in the file's own encoding.";
    compilation.report("warning", "BAD_ENCODING", message, undefined, "parser");
  }
  const { id, metadata, layout, length } = readFrontMatter(compilation);
  // Front matter is blanked, not cut, so that positions stay those of the source.
  const text = source.slice(0, length).replace(/[^\n]/g, " ") + source.slice(length, end);
  const tree = parseMarkdown(text);
  const footnoteIds = resolveDefinitions(tree);
  settleHtml(tree, compilation);
  addBlocks(tree, footnoteIds, compilation);
  if (end < source.length) addPlainRest(source, end, cause, compilation);
  compilation.settleIds();

  const references = resolveReferences(compilation);
  const { blocks, diagnostics } = compilation;
  return {
    ir: { version: "1.0.0", id: id ?? `doc-${digest(source, 16)}`, metadata, blocks, references, layout },
    diagnostics,
    hasErrors: diagnostics.some(({ severity }) => severity === "error"),
  };
}

function addPlainRest(source: string, from: number, cause: string, compilation: Compilation): void {
  const position = { start: spanOf(source.slice(0, from)).end, end: spanOf(source).end };
  const message = `${cause}, so the text from line ${position.start.line} on is shown plain.`;
  const diagnostics = [compilation.report("error", "LIMIT_EXCEEDED", message, position, "parser")];
  compilation.block("code", { value: source.slice(from) }, position, { diagnostics });
}

/** Where the lines begin that follow the last blank line before an offset. */
function paragraphStart(source: string, offset: number): number {
  let start = 0;
  for (const blank of source.slice(0, offset).matchAll(/\n[ \t]*\n/g)) start = blank.index + blank[0].length;
  return start;
}
