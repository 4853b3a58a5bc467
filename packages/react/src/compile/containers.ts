import type { Blockquote, List, ListItem, Nodes, Parents, Root, RootContent } from "mdast";
import type { InlineNode, ListData, ListItemData } from "../document/ir.js";
import { isComponent } from "./component.js";
import { holdsHtml, toInline } from "./inline.js";

/** A quote's content as inline nodes, if it holds only paragraphs. */
export function quoteText({ children }: Blockquote): InlineNode[] | undefined {
  return paragraphs(children);
}

/** A list as the document's own data, if each item holds only paragraphs and then one such list. */
export function listData(list: List): ListData | undefined {
  const items = list.children.map(itemData);
  if (!items.every((item) => item !== undefined)) return undefined;
  return { ordered: list.ordered === true, ...(list.ordered && { start: list.start ?? 1 }), items };
}

function itemData(item: ListItem): ListItemData | undefined {
  const last = item.children.at(-1);
  const children = paragraphs(last?.type === "list" ? item.children.slice(0, -1) : item.children);
  if (!children || last?.type !== "list") return children && { children };
  const subList = listData(last);
  return subList && { children, subList };
}

function paragraphs(nodes: RootContent[]): InlineNode[] | undefined {
  if (!nodes.every((node) => node.type === "paragraph") || nodes.some(holdsHtml)) return undefined;
  return nodes.flatMap((node, index): InlineNode[] =>
    index === 0 ? toInline(node.children) : [{ type: "break" }, { type: "break" }, ...toInline(node.children)],
  );
}

/** Writes the state of each task in front of its text, as a box that is empty or ticked. */
export function markTasks(node: Nodes): void {
  if (node.type === "listItem" && typeof node.checked === "boolean" && node.children[0]?.type === "paragraph") {
    node.children[0].children.unshift({ type: "text", value: node.checked ? "☑ " : "☐ " });
    node.checked = null;
  }
  if ("children" in node) for (const child of node.children) markTasks(child);
}

/** Moves the components in a list or a quote to just after it, since neither can hold a block. */
export function liftComponents(root: Root): void {
  root.children = root.children.flatMap((node) => [node, ...("children" in node ? takeComponents(node) : [])]);
}

function takeComponents(parent: Parents): RootContent[] {
  const taken: RootContent[] = [];
  (parent as Root).children = parent.children.filter((node) => {
    if ("children" in node) taken.push(...takeComponents(node));
    if (node.type !== "code" || !isComponent(node)) return true;
    taken.push(node);
    return false;
  });
  return taken;
}
