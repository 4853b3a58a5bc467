import { compile, type Signature } from "@earthcloud/pipeline-lang";
import type { Connection, ServerCapabilities, TextDocuments } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";

export const featureCapabilities: ServerCapabilities = { textDocumentSync: 1 };

/** Answers the standard requests. The caller makes `documents` listen to the connection. */
export function registerFeatures(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  modules: () => readonly Signature[],
): { dispose(): void } {
  return documents.onDidChangeContent(({ document }) => {
    const diagnostics = compile(document.getText(), modules()).diagnostics.map(({ span, code, message }) => ({
      range: { start: document.positionAt(span.start), end: document.positionAt(span.end) },
      code,
      message,
      source: "constellation-lang",
    }));
    void connection.sendDiagnostics({ uri: document.uri, diagnostics });
  });
}
