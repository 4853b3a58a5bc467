import type { Root, RootContent } from "mdast";
import { addComponent, isComponent } from "./component.js";
import { liftComponents, listData, markTasks, quoteText } from "./containers.js";
import type { Compilation } from "./context.js";
import type { FootnoteIds } from "./definitions.js";
import { groupHtml } from "./html-groups.js";
import { holdsHtml, imageData, toInline } from "./inline.js";
import { collectLinks } from "./references.js";
import { writeHtml } from "./to-html.js";

/** Adds a tree's blocks to the compilation. What no other type can hold, such as a table, becomes an `html` block. */
export function addBlocks(root: Root, footnoteIds: FootnoteIds, compilation: Compilation): void {
  markTasks(root);
  liftComponents(root);
  for (const nodes of groupHtml(root.children)) {
    const [first, second] = nodes;
    if (!first) continue;
    if (first.type === "code" && isComponent(first)) {
      addComponent(first, compilation);
      continue;
    }
    const [type, data] = (!second && standardBlock(first)) || ["html", { value: writeHtml(nodes) }];
    const [start, end] = [first.position?.start, nodes.at(-1)?.position?.end];
    const id = footnoteIds.get(first);
    const block = compilation.block(type, data, start && end && { start, end }, id ? { id } : {});
    for (const node of nodes) collectLinks(node, block, compilation);
  }
}

function standardBlock(node: RootContent): [type: string, data: unknown] | undefined {
  if (holdsHtml(node)) return undefined;
  switch (node.type) {
    case "heading":
      return ["heading", { depth: node.depth, children: toInline(node.children) }];
    case "paragraph": {
      const [first, second] = node.children;
      if (first?.type === "image" && !second) return ["image", imageData(first)];
      return ["paragraph", { children: toInline(node.children) }];
    }
    case "code": {
      const { value, lang, meta } = node;
      return ["code", { value, ...(lang && { language: lang }), ...(meta && { meta }) }];
    }
    case "blockquote": {
      const children = quoteText(node);
      return children && ["blockquote", { children }];
    }
    case "list": {
      const data = listData(node);
      return data && ["list", data];
    }
    case "thematicBreak":
      return ["thematic-break", {}];
    default:
      return undefined;
  }
}
