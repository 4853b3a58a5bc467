import { toHtml } from "hast-util-to-html";
import type { Nodes, RootContent, Table } from "mdast";
import { toHast } from "mdast-util-to-hast";
import { LIMITS, LimitError } from "./limits.js";

/** Writes what the document's own types cannot hold as HTML, which is sanitized when it is drawn. */
export function writeHtml(children: RootContent[]): string {
  for (const node of children) widenTables(node);
  const tree = toHast({ type: "root", children }, { allowDangerousHtml: true });
  return toHtml(tree, { allowDangerousHtml: true, characterReferences: { useNamedReferences: true } });
}

/** GitHub drops the cells beyond a table's header. Here the table grows to its widest row. */
function widenTables(node: Nodes): void {
  if (node.type === "table") widen(node);
  else if ("children" in node) for (const child of node.children) widenTables(child);
}

function widen(table: Table): void {
  const width = table.children.reduce((widest, row) => Math.max(widest, row.children.length), 0);
  if (width * table.children.length > LIMITS.tableCells) {
    throw new LimitError(`A table has more than ${LIMITS.tableCells} cells`, table.position?.start.offset);
  }
  table.align = Array.from({ length: width }, (_, column) => table.align?.[column] ?? null);
}
