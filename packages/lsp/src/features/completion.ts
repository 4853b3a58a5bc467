import type { Candidate } from "@earthcloud/pipeline-lang/editor";
import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  type Connection,
  type Disposable,
} from "vscode-languageserver";
import { atPosition, checked } from "./params.js";
import type { Workspace } from "./workspace.js";

const KINDS: Record<Candidate["kind"], CompletionItemKind> = {
  module: CompletionItemKind.Function,
  function: CompletionItemKind.Function,
  namespace: CompletionItemKind.Module,
  variable: CompletionItemKind.Variable,
  type: CompletionItemKind.Struct,
  field: CompletionItemKind.Field,
  keyword: CompletionItemKind.Keyword,
  option: CompletionItemKind.Property,
  setting: CompletionItemKind.Value,
};

export function registerCompletion(connection: Connection, workspace: Workspace): Disposable {
  return connection.onCompletion(
    checked(atPosition, ({ textDocument: { uri }, position }): CompletionList => {
      const { analysis, offset, range } = workspace.get(uri);
      const { span, candidates } = analysis.complete(offset(position));
      // Editors disagree on whether `-` is part of a word, so each item says what it replaces.
      const replaced = workspace.documents.get(uri) ? range(span) : undefined;
      const items = candidates.map(
        ({ label, kind, detail, documentation, text, questionMarkAt: at }, index): CompletionItem => ({
          label,
          kind: KINDS[kind],
          detail,
          documentation,
          sortText: String(index).padStart(6, "0"),
          insertText: text,
          textEdit: replaced && { range: replaced, newText: text ?? label },
          additionalTextEdits: at === undefined ? undefined : [{ range: range({ start: at, end: at }), newText: "?" }],
        }),
      );
      return { isIncomplete: false, items };
    }),
  );
}
