import { compile } from "../compile/index.js";
import type { Block, InlineNode } from "../document/ir.js";

const OURS = /^ui:(slot-text|intent|tone|canonical|translations|route|warnings|turn)$/;
const INSIDE = "#glyph:";
const INSIDE_HTML = /(?<=<a href="#glyph:)[^"]+/g;

function everyBlock(blocks: Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...everyBlock(block.children ?? [])]);
}

/** Makes links to a block of the same reply, such as a footnote's, follow its new id. */
function relink(data: unknown, rename: (id: string) => string): void {
  if (typeof data !== "object" || data === null) return;
  const node = data as InlineNode;
  if (node.type === "link" && typeof node.url === "string" && node.url.startsWith(INSIDE)) {
    node.url = INSIDE + rename(node.url.slice(INSIDE.length));
  }
  for (const inner of Object.values(data)) relink(inner, rename);
}

/**
 * A reply's Markdown as blocks, with ids of their own in the conversation's document. There are none, and so the
 * reply stays plain text, if it does not compile or if it uses our components, which could pass for the trail's own.
 */
export function replyBlocks(markdown: string, turnId: string, part: "reply" | "original"): Block[] {
  const { ir, hasErrors } = compile(markdown);
  const all = everyBlock(ir.blocks);
  if (hasErrors || all.some(({ type }) => OURS.test(type))) return [];
  const rename = (id: string): string => `${turnId}-${part}-${id}`;
  for (const block of all) {
    block.id = rename(block.id);
    block.metadata = { ...block.metadata, part };
    relink(block.data, rename);
    if (block.type === "html") {
      const data = block.data as { value: string };
      data.value = data.value.replace(INSIDE_HTML, (id) => rename(id));
    }
  }
  return ir.blocks;
}
