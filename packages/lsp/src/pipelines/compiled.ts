import type { Diagnostic, Node } from "@earthcloud/pipeline-lang";
import type { TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { PipelinePort, PortPipeline } from "../port.js";

/** Lines and columns count from 1. */
export interface Fault {
  category: "syntax" | "type" | "reference" | "runtime" | "internal";
  message: string;
  line: number;
  column: number;
  code?: string;
  suggestion?: string;
}

export interface Failure {
  success: false;
  error: string;
  errors?: Fault[];
}

export interface Compiled {
  pipeline: PortPipeline;
  /** Where a node is in the text that was compiled, or the start of that text. */
  placeOf(node?: number): { line: number; column: number };
}

export const failure = (error: string): Failure => ({ success: false, error });

function categoryOf(code: string): Fault["category"] {
  const number = Number(code.slice(1));
  if (number >= 900) return "internal";
  if (number < 10 || (number >= 30 && number < 40)) return "reference";
  return number >= 20 && number < 30 ? "syntax" : "type";
}

function faultOf({ code, message, line, column, suggestions: [nearest] }: Diagnostic): Fault {
  const suggestion = nearest && `Did you mean '${nearest}'?`;
  return { category: categoryOf(code), code, message, line, column, suggestion };
}

/** The span of an input begins with its annotations, which are passed over. */
function startOf(node: Node | undefined, text: string): number {
  const { start = 0, end = 0 } = node?.span ?? {};
  if (node?.kind !== "input") return start;
  return start + Math.max(0, text.slice(start, end).search(/(?<=^[ \t]{0,80})in[ \t]/m));
}

/** Compiles a document as the editor has it now, saved or not. */
export function compileDocument(
  uri: string,
  documents: TextDocuments<TextDocument>,
  port: PipelinePort,
): Compiled | Failure {
  const text = documents.get(uri)?.getText();
  if (text === undefined) return failure(`Document not found: ${uri} is not open`);
  const { pipeline, diagnostics } = port.compile(text);
  if (!pipeline) {
    const errors = diagnostics.filter(({ severity }) => severity === "error").map(faultOf);
    const lines = errors.slice(0, 5).map(({ line, message }) => `Line ${line}: ${message}`);
    return { ...failure(lines.join("\n")), errors };
  }
  const snapshot = TextDocument.create(uri, "", 0, text);
  return {
    pipeline,
    placeOf(node = -1) {
      const { line, character } = snapshot.positionAt(startOf(pipeline.graph.nodes[node], text));
      return { line: line + 1, column: character + 1 };
    },
  };
}
