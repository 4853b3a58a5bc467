import type { OutlineEntry } from "@earthcloud/pipeline-lang/editor";
import { type Connection, type Disposable, SymbolKind } from "vscode-languageserver";
import { z } from "zod";
import { atPosition, checked, inDocument } from "./params.js";
import type { Workspace } from "./workspace.js";

const KINDS: Record<OutlineEntry["kind"], SymbolKind> = {
  input: SymbolKind.Field,
  assignment: SymbolKind.Variable,
  output: SymbolKind.Property,
  type: SymbolKind.Struct,
  use: SymbolKind.Namespace,
};

const referenceParams = atPosition.extend({
  context: z.object({ includeDeclaration: z.boolean().optional() }).optional(),
});

/** Go to definition, references, and the symbols of a document or of all that are open. */
export function registerNavigation(connection: Connection, workspace: Workspace): Disposable[] {
  return [
    connection.onDefinition(
      checked(atPosition, ({ textDocument: { uri }, position }) => {
        const { analysis, offset, range } = workspace.get(uri);
        const span = analysis.definition(offset(position));
        return span ? { uri, range: range(span) } : null;
      }),
    ),
    connection.onReferences(
      checked(referenceParams, ({ textDocument: { uri }, position, context }) => {
        const { analysis, offset, range } = workspace.get(uri);
        return analysis
          .references(offset(position))
          .filter(({ declares }) => !declares || context?.includeDeclaration !== false)
          .map((span) => ({ uri, range: range(span) }));
      }),
    ),
    connection.onDocumentSymbol(
      checked(inDocument, ({ textDocument }) => {
        const { analysis, range } = workspace.get(textDocument.uri);
        return analysis.outline().map(({ name, kind, type, span, nameSpan }) => ({
          name,
          kind: KINDS[kind],
          detail: type,
          range: range(span),
          selectionRange: range(nameSpan),
        }));
      }),
    ),
    connection.onWorkspaceSymbol(
      checked(z.object({ query: z.string() }), ({ query }) =>
        workspace.documents.keys().flatMap((uri) => {
          const { analysis, range } = workspace.get(uri);
          return analysis
            .outline()
            .filter(({ name, kind }) => kind !== "output" && name.toLowerCase().includes(query.toLowerCase()))
            .map(({ name, kind, nameSpan }) => ({
              name,
              kind: KINDS[kind],
              location: { uri, range: range(nameSpan) },
            }));
        }),
      ),
    ),
  ];
}
