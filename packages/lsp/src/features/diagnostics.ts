import type { Diagnostic as Problem } from "@earthcloud/pipeline-lang";
import {
  type CodeAction,
  CodeActionKind,
  type Connection,
  type Diagnostic,
  DiagnosticSeverity,
  Disposable,
} from "vscode-languageserver";
import { checked, inRange } from "./params.js";
import type { Analysed, Workspace } from "./workspace.js";

const DEBOUNCE_MS = 500;
const MOST_DIAGNOSTICS = 2000;

function diagnosticOf({ range }: Analysed, { span, severity, code, message, suggestions }: Problem): Diagnostic {
  const names = suggestions.map((name) => `'${name}'`).join(" or ");
  return {
    range: range(span),
    severity: severity === "error" ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: "constellation-lang",
    message: names && !message.endsWith("?") ? `${message}. Did you mean ${names}?` : message,
  };
}

/** Publishes at once on opening and saving, half a second after the last change, and an empty list on closing. */
export function registerDiagnostics(connection: Connection, workspace: Workspace): Disposable[] {
  const { documents } = workspace;
  const timers = new Map<string, NodeJS.Timeout>();
  const justOpened = new Set<string>();

  async function publish(uri: string): Promise<void> {
    clearTimeout(timers.get(uri));
    timers.delete(uri);
    try {
      const file = workspace.get(uri);
      const document = documents.get(uri);
      const problems = document ? file.analysis.diagnostics : [];
      const diagnostics = problems.slice(0, MOST_DIAGNOSTICS).map((problem) => diagnosticOf(file, problem));
      await connection.sendDiagnostics({ uri, version: document?.version, diagnostics });
    } catch {
      // The client has gone, so there is nobody to tell. Thrown from a timer, this would end the server.
    }
  }

  return [
    documents.onDidOpen(({ document }) => justOpened.add(document.uri)),
    // Opening a document counts as a change too.
    documents.onDidChangeContent(({ document: { uri } }) => {
      clearTimeout(timers.get(uri));
      if (justOpened.delete(uri)) void publish(uri);
      else timers.set(uri, setTimeout(publish, DEBOUNCE_MS, uri));
    }),
    documents.onDidSave(({ document }) => publish(document.uri)),
    documents.onDidClose(({ document }) => publish(document.uri)),
    connection.onCodeAction(
      checked(inRange, ({ textDocument, range }) => {
        const file = workspace.get(textDocument.uri);
        const [start, end] = [file.offset(range.start), file.offset(range.end)];
        return file.analysis.diagnostics
          .filter(({ span }) => span.start <= end && start <= span.end)
          .flatMap((problem) => quickFixes(file, problem));
      }),
    ),
    Disposable.create(() => {
      for (const timer of timers.values()) clearTimeout(timer);
    }),
  ];
}

function quickFixes(file: Analysed, problem: Problem): CodeAction[] {
  return file.analysis.fixes(problem).map(({ span, text }, index) => ({
    title: `Change to '${text}'`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(file, problem)],
    isPreferred: index === 0,
    edit: { changes: { [file.document.uri]: [{ range: file.range(span), newText: text }] } },
  }));
}
