import type { Block, GlyphDocumentIR } from "../document/ir.js";

/** A block that no Markdown stands behind. Its data is a copy in plain JSON, so that the document can be stored or sent. */
export function componentBlock(id: string, name: string, data: object): Block {
  const position = { start: { line: 1, column: 1 }, end: { line: 1, column: 1 } };
  return { id, type: `ui:${name}`, data: JSON.parse(JSON.stringify(data)), position };
}

export function documentOf(id: string, blocks: Block[]): GlyphDocumentIR {
  return {
    version: "1.0.0",
    id,
    metadata: {},
    blocks,
    references: [],
    layout: { mode: "document", spacing: "normal", maxWidth: "56rem" },
  };
}
