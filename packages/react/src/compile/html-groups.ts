import type { RootContent } from "mdast";
import { isComponent } from "./component.js";

const CONTAINER = /<(\/?)(?:blockquote|details|div|dl|figure|ol|section|table|ul)(?=[\s>])/gi;

/**
 * Groups an HTML block that opens a container, such as `<details>`, with everything up to the one that closes it;
 * every other node is a group of one. Each block is sanitized alone, so only then is the Markdown between the tags
 * inside them. A component cannot be written as HTML, so containers around one are not grouped.
 */
export function groupHtml(nodes: RootContent[]): RootContent[][] {
  const groups: RootContent[][] = [];
  let open: number[] = [];
  for (const node of nodes) {
    groups.push([node]);
    if (node.type === "code" && isComponent(node)) open = [];
    if (node.type !== "html") continue;
    let first = groups.length - 1;
    for (const [, slash] of node.value.matchAll(CONTAINER)) {
      if (slash) first = Math.min(first, open.pop() ?? first);
      else open.push(first);
    }
    groups.push(groups.splice(first).flat());
  }
  return groups;
}
