import type { Blockquote, List, ListItem, Nodes, Paragraph, RootContent } from "mdast";
import type { Block, ListData, ListItemData } from "../document/ir.js";
import { componentBlock, isComponent } from "./component.js";
import type { Compilation } from "./context.js";
import type { FootnoteIds } from "./definitions.js";
import { groupHtml } from "./html-groups.js";
import { holdsHtml, imageData, toInline } from "./inline.js";
import { collectLinks } from "./references.js";
import { writeHtml } from "./to-html.js";

/** Turns a syntax tree into blocks. What has no block type of its own, such as a table, becomes an `html` block. */
export class BlockWriter {
  readonly #compilation: Compilation;
  readonly #footnoteIds: FootnoteIds;

  constructor(compilation: Compilation, footnoteIds: FootnoteIds) {
    this.#compilation = compilation;
    this.#footnoteIds = footnoteIds;
  }

  write(nodes: RootContent[]): Block[] {
    return groupHtml(nodes).map((group) => (Array.isArray(group) ? this.#html(group) : this.#block(group)));
  }

  #block(node: RootContent): Block {
    switch (node.type) {
      case "heading":
        if (holdsHtml(node)) break;
        return this.#make("heading", { depth: node.depth, children: toInline(node.children) }, node, [node]);
      case "paragraph": {
        if (holdsHtml(node)) break;
        const [first, second] = node.children;
        if (first?.type === "image" && !second) return this.#make("image", imageData(first), node, [node]);
        return this.#make("paragraph", { children: toInline(node.children) }, node, [node]);
      }
      case "code": {
        if (isComponent(node)) return componentBlock(node, this.#compilation);
        const { value, lang, meta } = node;
        return this.#make("code", { value, ...(lang && { language: lang }), ...(meta && { meta }) }, node);
      }
      case "blockquote":
        return this.#quote(node);
      case "list": {
        const own: Nodes[] = [];
        const id = this.#footnoteIds.get(node);
        return this.#make("list", this.#list(node, own), node, own, id ? { id } : {});
      }
      case "thematicBreak":
        return this.#make("thematic-break", {}, node);
    }
    return this.#html([node]);
  }

  #quote(node: Blockquote): Block {
    const { lead, rest } = splitLead(node);
    const data = { children: toInline(lead?.children ?? []) };
    return this.#make(
      "blockquote",
      data,
      node,
      lead ? [lead] : [],
      rest.length > 0 ? { children: this.write(rest) } : {},
    );
  }

  /** `own` gathers the text that belongs to the list's block itself, and not to a block nested in it. */
  #list(node: List, own: Nodes[]): ListData {
    const items = node.children.map((item): ListItemData => {
      const { lead, rest } = splitLead(item);
      if (lead) own.push(lead);
      const [only] = rest;
      return {
        children: toInline(lead?.children ?? []),
        ...(typeof item.checked === "boolean" && { checked: item.checked }),
        ...(only?.type === "list" && rest.length === 1
          ? { subList: this.#list(only, own) }
          : only && { blocks: this.write(rest) }),
      };
    });
    return { ordered: node.ordered === true, ...(node.ordered && { start: node.start ?? 1 }), items };
  }

  #html(nodes: RootContent[]): Block {
    const [start, end] = [nodes[0]?.position?.start, nodes.at(-1)?.position?.end];
    const span: Nodes = { type: "root", children: nodes, position: start && end && { start, end } };
    return this.#make("html", { value: writeHtml(nodes) }, span, nodes);
  }

  #make(type: string, data: unknown, node: Nodes, own: Nodes[] = [], extra: Partial<Block> = {}): Block {
    const block = this.#compilation.block(type, data, node.position, extra);
    for (const text of own) collectLinks(text, block, this.#compilation);
    return block;
  }
}

/** A container's first paragraph, if inline nodes can hold it, and whatever follows. */
function splitLead({ children }: Blockquote | ListItem): { lead?: Paragraph; rest: RootContent[] } {
  const [first, ...rest] = children;
  return first?.type === "paragraph" && !holdsHtml(first) ? { lead: first, rest } : { rest: children };
}
