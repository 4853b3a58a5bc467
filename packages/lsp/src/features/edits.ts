import { type Connection, type Disposable, LSPErrorCodes, ResponseError, type TextEdit } from "vscode-languageserver";
import { z } from "zod";
import { atPosition, checked, inDocument } from "./params.js";
import type { Workspace } from "./workspace.js";

const formatParams = inDocument.extend({
  options: z
    .object({ tabSize: z.int().min(0).max(64).default(2), insertSpaces: z.boolean().default(true) })
    .prefault({}),
});

/** Rename, whose refusals are errors for the editor to show, and formatting. */
export function registerEdits(connection: Connection, workspace: Workspace): Disposable[] {
  return [
    connection.onPrepareRename(
      checked(atPosition, ({ textDocument, position }) => {
        const { analysis, offset, range, document } = workspace.get(textDocument.uri);
        const at = offset(position);
        const found = analysis.renamable(at);
        if ("span" in found) return { range: range(found.span), placeholder: document.getText(range(found.span)) };
        if (!analysis.describe(at)) return null;
        throw new ResponseError(LSPErrorCodes.RequestFailed, found.refused);
      }),
    ),
    connection.onRenameRequest(
      checked(atPosition.extend({ newName: z.string() }), ({ textDocument: { uri }, position, newName }) => {
        const { analysis, offset, range } = workspace.get(uri);
        const result = analysis.rename(offset(position), newName);
        if ("refused" in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refused);
        return { changes: { [uri]: result.spans.map((span) => ({ range: range(span), newText: newName })) } };
      }),
    ),
    connection.onDocumentFormatting(
      checked(formatParams, ({ textDocument, options }): TextEdit[] => {
        const { analysis, range, document } = workspace.get(textDocument.uri);
        const text = document.getText();
        const newText = analysis.format(options.insertSpaces ? " ".repeat(options.tabSize) : "\t") ?? text;
        return newText === text ? [] : [{ range: range({ start: 0, end: text.length }), newText }];
      }),
    ),
  ];
}
