import type { Highlight } from "@earthcloud/pipeline-lang/editor";
import type { Connection, Disposable, SemanticTokens } from "vscode-languageserver";
import { checked, inDocument } from "./params.js";
import type { Analysed, Workspace } from "./workspace.js";

export const legend: { tokenTypes: Highlight["type"][]; tokenModifiers: NonNullable<Highlight["modifiers"]> } = {
  tokenTypes: [
    "namespace",
    "type",
    "function",
    "variable",
    "parameter",
    "property",
    "keyword",
    "string",
    "number",
    "operator",
    "comment",
  ],
  tokenModifiers: ["declaration", "definition", "readonly", "defaultLibrary"],
};

function encode({ document, analysis }: Analysed): SemanticTokens {
  const text = document.getText();
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const { start, end, type, modifiers = [] } of analysis.highlights()) {
    const bits = modifiers.reduce((sum, modifier) => sum | (1 << legend.tokenModifiers.indexOf(modifier)), 0);
    // Few clients take a token that spans lines.
    for (const line of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
      const at = document.positionAt(start + line.index);
      const column = at.character - (at.line === last.line ? last.character : 0);
      data.push(at.line - last.line, column, line[0].length, legend.tokenTypes.indexOf(type), bits);
      last = at;
    }
  }
  return { data };
}

export function registerSemanticTokens(connection: Connection, workspace: Workspace): Disposable {
  return connection.languages.semanticTokens.on(
    checked(inDocument, ({ textDocument }) => encode(workspace.get(textDocument.uri))),
  );
}
