import type { Signature, Span } from "@earthcloud/pipeline-lang";
import { type Analysis, analyse } from "@earthcloud/pipeline-lang/editor";
import type { Position, Range, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A document's text as it is now, with its analysis. */
export interface Analysed {
  document: TextDocument;
  analysis: Analysis;
  range(span: Span): Range;
  offset(position: Position): number;
}

/** The documents of one client. Each is analysed when it is first asked about after a change. */
export class Workspace {
  readonly documents: TextDocuments<TextDocument>;
  private readonly modules: () => readonly Signature[];
  private readonly known = new WeakMap<TextDocument, { text: string; modules: Signature[]; analysed: Analysed }>();
  private readonly blank = TextDocument.create("", "constellation", 0, "");

  constructor(documents: TextDocuments<TextDocument>, modules: () => readonly Signature[]) {
    this.documents = documents;
    this.modules = modules;
  }

  /** A document that is not open reads as empty. */
  get(uri: string): Analysed {
    const document = this.documents.get(uri) ?? this.blank;
    const [text, modules] = [document.getText(), [...this.modules()]];
    const known = this.known.get(document);
    const sameModules =
      known?.modules.length === modules.length && known.modules.every((each, at) => each === modules[at]);
    if (sameModules && known.text === text) return known.analysed;
    const analysed: Analysed = {
      document,
      analysis: analyse(text, modules),
      range: ({ start, end }) => ({ start: document.positionAt(start), end: document.positionAt(end) }),
      offset: (position) => document.offsetAt(position),
    };
    this.known.set(document, { text, modules, analysed });
    return analysed;
  }
}
