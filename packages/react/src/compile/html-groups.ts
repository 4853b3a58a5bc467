import type { Nodes, RootContent } from "mdast";
import { isComponent } from "./component.js";

const CONTAINER = /<(\/?)(?:blockquote|details|div|dl|figure|ol|section|table|ul)(?=[\s>])/gi;

/**
 * Groups an HTML block that opens a container, such as `<details>`, with everything up to the one that closes it.
 * Each block is sanitized alone, so only then is the Markdown between them inside it. A component cannot be
 * written as HTML, so containers around one are not grouped.
 */
export function groupHtml(nodes: RootContent[]): (RootContent | RootContent[])[] {
  const result: (RootContent | RootContent[])[] = [];
  let open: number[] = [];
  for (const node of nodes) {
    result.push(node);
    if (holdsComponent(node)) open = [];
    if (node.type !== "html") continue;
    let first = result.length - 1;
    for (const [, slash] of node.value.matchAll(CONTAINER)) {
      if (slash) first = Math.min(first, open.pop() ?? first);
      else open.push(first);
    }
    if (first < result.length - 1) result.push(result.splice(first).flat());
  }
  return result;
}

function holdsComponent(node: Nodes): boolean {
  return node.type === "code" ? isComponent(node) : "children" in node && node.children.some(holdsComponent);
}
