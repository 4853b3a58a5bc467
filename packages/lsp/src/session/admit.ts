import { type Diagnostic, DiagnosticSeverity, type TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { z } from "zod";
import { EDITS_PER_CHANGE, inWords, type Limits } from "./limits.js";
import type { didChange, didOpen } from "./params.js";
import type { Call } from "./read-message.js";

/** What to hand to the document store, and then what to tell the editor about a document that was turned away. */
export interface Admission {
  call?: Call;
  refusal?: { uri: string; diagnostics: Diagnostic[] };
}

const notification = (method: string, params: object): Call => ({
  jsonrpc: "2.0",
  method: `textDocument/${method}`,
  params,
});

function refuse(uri: string, reason: string): Admission {
  const start = { line: 0, character: 0 };
  const diagnostic: Diagnostic = {
    range: { start, end: start },
    severity: DiagnosticSeverity.Error,
    code: "limit",
    source: "constellation-lang",
    message: `This document is not checked: the limit is ${reason}.`,
  };
  return { call: notification("didClose", { textDocument: { uri } }), refusal: { uri, diagnostics: [diagnostic] } };
}

function limitPassed(
  uri: string,
  text: string,
  documents: TextDocuments<TextDocument>,
  limits: Limits,
): string | undefined {
  if (text.length > limits.documentSize) return `${inWords(limits.documentSize)} characters`;
  const others = documents.all().filter((document) => document.uri !== uri);
  if (others.length >= limits.documents) return `${inWords(limits.documents)} open documents`;
  const size = others.reduce((sum, document) => sum + document.getText().length, text.length);
  return size > limits.allDocumentsSize
    ? `${inWords(limits.allDocumentsSize)} characters in all open documents`
    : undefined;
}

/**
 * Keeps the open documents within the limits. One that passes them is closed, and is opened again by the first change
 * that brings a whole text which fits.
 */
export function admit(call: Call, documents: TextDocuments<TextDocument>, limits: Limits): Admission {
  if (call.method === "textDocument/didOpen") {
    const { uri, text } = (call.params as z.output<typeof didOpen>).textDocument;
    const limit = limitPassed(uri, text, documents, limits);
    return limit ? refuse(uri, limit) : { call };
  }
  if (call.method !== "textDocument/didChange") return { call };
  const { textDocument, contentChanges } = call.params as z.output<typeof didChange>;
  const { uri, version } = textDocument;
  const open = documents.get(uri);
  const lastWhole = contentChanges.findLastIndex(({ range }) => !range);
  if (!open && lastWhole < 0) return {};
  const edits = contentChanges.slice(lastWhole + 1);
  if (edits.length > EDITS_PER_CHANGE) return refuse(uri, `${EDITS_PER_CHANGE} ranges in one change`);
  const base = contentChanges[lastWhole]?.text ?? open?.getText() ?? "";
  const text = TextDocument.update(TextDocument.create(uri, "", version, base), edits, version).getText();
  const limit = limitPassed(uri, text, documents, limits);
  if (limit) return refuse(uri, limit);
  if (open) return { call: notification("didChange", { textDocument, contentChanges: [{ text }] }) };
  return { call: notification("didOpen", { textDocument: { uri, version, text, languageId: "constellation" } }) };
}
