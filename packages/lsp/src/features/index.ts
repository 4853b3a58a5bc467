import type { Signature } from "@earthcloud/pipeline-lang";
import {
  CodeActionKind,
  type Connection,
  type ServerCapabilities,
  TextDocumentSyncKind,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { registerCompletion } from "./completion.js";
import { registerDiagnostics } from "./diagnostics.js";
import { registerEdits } from "./edits.js";
import { registerHover } from "./hover.js";
import { registerNavigation } from "./navigation.js";
import { legend, registerSemanticTokens } from "./semantic-tokens.js";
import { Workspace } from "./workspace.js";

/** What `registerFeatures` answers, for the reply to `initialize`. */
export const featureCapabilities: ServerCapabilities = {
  textDocumentSync: TextDocumentSyncKind.Full,
  completionProvider: { triggerCharacters: ["(", ",", " ", ".", ":"] },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
  semanticTokensProvider: { legend, full: true },
  definitionProvider: true,
  referencesProvider: true,
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  renameProvider: { prepareProvider: true },
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
};

/**
 * Answers the protocol's standard requests, and publishes diagnostics. The caller makes `documents` listen to the
 * connection. A document is analysed again only if its text has changed, or `modules` gives other objects.
 */
export function registerFeatures(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  modules: () => readonly Signature[],
): { dispose(): void } {
  const workspace = new Workspace(documents, modules);
  const registered = [
    registerDiagnostics,
    registerCompletion,
    registerHover,
    registerSemanticTokens,
    registerNavigation,
    registerEdits,
  ].flatMap((register) => register(connection, workspace));
  return {
    dispose(): void {
      for (const each of registered) each.dispose();
    },
  };
}
