/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
/// <reference lib="dom.asynciterable" />

/** A place in the Markdown source. Lines and columns count from 1. */
export interface SourcePoint {
  line: number;
  column: number;
  offset?: number;
}

export interface SourcePosition {
  start: SourcePoint;
  end: SourcePoint;
}

/** A problem found while compiling or rendering a document. */
export interface Diagnostic {
  severity: "error" | "warning" | "info";
  code: string;
  message: string;
  source: "parser" | "compiler" | "schema" | "runtime" | "plugin";
  position?: SourcePosition;
  details?: unknown;
}

/** A run of text inside a block. */
export type InlineNode =
  | { type: "text"; value: string }
  | { type: "inlineCode"; value: string }
  | { type: "strong"; children: InlineNode[] }
  | { type: "emphasis"; children: InlineNode[] }
  | { type: "delete"; children: InlineNode[] }
  | { type: "link"; url: string; title?: string; children: InlineNode[] }
  | { type: "image"; src: string; alt?: string; title?: string }
  | { type: "break" };

export interface HeadingData {
  depth: 1 | 2 | 3 | 4 | 5 | 6;
  children: InlineNode[];
}

export interface ParagraphData {
  children: InlineNode[];
}

export interface BlockquoteData {
  children: InlineNode[];
}

export interface ListItemData {
  children: InlineNode[];
  subList?: ListData;
}

export interface ListData {
  ordered: boolean;
  start?: number;
  items: ListItemData[];
}

export interface CodeData {
  value: string;
  language?: string;
  meta?: string;
}

export interface ImageData {
  src: string;
  alt?: string;
  title?: string;
}

export interface HtmlData {
  value: string;
}

export type StandardBlockType =
  "heading" | "paragraph" | "blockquote" | "list" | "code" | "image" | "thematic-break" | "html";

/** A Markdown type, a component's `ui:` type, or any other name, which renders as a placeholder. */
export type BlockType = StandardBlockType | `ui:${string}` | (string & {});

/** One piece of a document. The shape of `data` follows from `type`. */
export interface Block<Data = unknown> {
  id: string;
  type: BlockType;
  data: Data;
  position: SourcePosition;
  children?: Block[];
  diagnostics?: Diagnostic[];
  /** `interactive: true` turns the block's interaction events on. */
  metadata?: { interactive?: boolean; [key: string]: unknown };
}

export type ReferenceType = "navigates-to" | "details" | "depends-on" | "data-source" | `custom:${string}`;

/** A link from one block to another. */
export interface Reference {
  id: string;
  type: ReferenceType;
  sourceBlockId: string;
  targetBlockId: string;
  sourceAnchor?: string;
  targetAnchor?: string;
  label?: string;
  bidirectional?: boolean;
  unresolved?: boolean;
}

/** Where a block sits in a dashboard. `span` wins over `gridColumn`. */
export interface BlockLayoutOverride {
  gridColumn?: string;
  gridRow?: string;
  span?: number;
}

export interface LayoutHints {
  mode: "document" | "dashboard" | "presentation";
  columns?: number;
  /** A CSS length. */
  maxWidth?: string;
  spacing?: "compact" | "normal" | "relaxed";
  blockLayout?: Record<string, BlockLayoutOverride>;
}

export interface DocumentMetadata {
  title?: string;
  description?: string;
  authors?: string[];
  createdAt?: string;
  sourceFile?: string;
  tags?: string[];
}

/** A compiled document: plain JSON, ready to render. Its `version` is `"1.0.0"`. */
export interface GlyphDocumentIR {
  version: string;
  id: string;
  metadata: DocumentMetadata;
  blocks: Block[];
  references: Reference[];
  layout: LayoutHints;
}

/** GlyphJS's name for a document. The meaning of a turn is a `GlyphBlock`. */
export type GlyphIR = GlyphDocumentIR;
