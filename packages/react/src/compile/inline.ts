import type { Image, Nodes, PhrasingContent } from "mdast";
import type { ImageData, InlineNode } from "../document/ir.js";

/** Whether a node holds inline HTML, for which `InlineNode` has no type. */
export function holdsHtml(node: Nodes): boolean {
  return node.type === "html" || ("children" in node && node.children.some(holdsHtml));
}

export function toInline(nodes: PhrasingContent[]): InlineNode[] {
  return nodes.map((node): InlineNode => {
    switch (node.type) {
      case "inlineCode":
        return { type: node.type, value: node.value };
      case "strong":
      case "emphasis":
      case "delete":
        return { type: node.type, children: toInline(node.children) };
      case "link":
        return {
          type: "link",
          url: node.url,
          ...(node.title && { title: node.title }),
          children: toInline(node.children),
        };
      case "image":
        return { type: "image", ...imageData(node) };
      case "break":
        return { type: "break" };
      default:
        return { type: "text", value: plainText(node) };
    }
  });
}

export function imageData({ url, alt, title }: Image): ImageData {
  return { src: url, ...(alt && { alt }), ...(title && { title }) };
}

export function plainText(node: Nodes): string {
  if ("children" in node) return node.children.map(plainText).join("");
  if (node.type === "image") return node.alt ?? "";
  return "value" in node && node.type !== "html" ? node.value : "";
}
