import type { Nodes } from "mdast";
import type { Block, Reference } from "../document/ir.js";
import { BLOCK_LINK, blockIdOf, safeUrl } from "../safe/url.js";
import type { Compilation } from "./context.js";
import { digest, Ids } from "./ids.js";
import { plainText } from "./inline.js";

/** Notes the `#glyph:` links under a node as coming from a block, and reports the URLs that will not be drawn. */
export function collectLinks(node: Nodes, from: Block, compilation: Compilation): void {
  const { position } = node;
  if (node.type === "link" && node.url.startsWith(BLOCK_LINK)) {
    const label = plainText(node);
    const reference = {
      type: "navigates-to",
      targetBlockId: node.url.slice(BLOCK_LINK.length),
      ...(label && { label }),
    } as const;
    // The link of a footnote needs no badge beside it.
    if (!node.data || !("footnote" in node.data)) compilation.links.push({ from, reference, position });
  } else if ((node.type === "link" || node.type === "image") && node.url && !safeUrl(node.url, node.type)) {
    const message = `The address ${JSON.stringify(node.url.slice(0, 60))} is not allowed in ${node.type}s, so only the text is shown.`;
    compilation.report("warning", "UNSAFE_URL", message, position);
  }
  if ("children" in node) for (const child of node.children) collectLinks(child, from, compilation);
}

/** Makes the references, once every block has its final id. One whose target does not exist is flagged. */
export function resolveReferences(compilation: Compilation): Reference[] {
  const known = new Set(compilation.blocks.map(({ id }) => id));
  const ids = new Ids();
  return compilation.links.map(({ from, reference, position }) => {
    const { type, targetBlockId: written } = reference;
    const targetBlockId = known.has(written) ? written : blockIdOf(BLOCK_LINK + written);
    const id = ids.claim(`ref-${digest(JSON.stringify([from.id.slice(0, 200), type, targetBlockId]), 12)}`);
    const resolved = { id, ...reference, sourceBlockId: from.id, targetBlockId };
    if (known.has(targetBlockId)) return resolved;
    compilation.report(
      "warning",
      "UNRESOLVED_REFERENCE",
      `No block has the id ${JSON.stringify(targetBlockId)}.`,
      position,
    );
    return { ...resolved, unresolved: true };
  });
}
