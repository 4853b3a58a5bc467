import { type CSSProperties, Fragment, type ReactNode } from "react";
import type { InlineNode } from "../document/ir.js";
import { MAX_DEPTH, objectsOf, textOf } from "../document/loose.js";
import { plainText } from "../document/walk.js";
import { safeUrl } from "../safe/index.js";
import { Link } from "./Link.js";

const CODE: CSSProperties = {
  padding: "0.1em 0.35em",
  borderRadius: "var(--glyph-radius-xs)",
  background: "var(--glyph-surface)",
  fontFamily: "var(--glyph-font-mono, monospace)",
  fontSize: "0.875em",
};

function renderNode(node: InlineNode, depth: number): ReactNode {
  switch (node.type) {
    case "text":
      return textOf(node.value);
    case "inlineCode":
      return (
        <code dir="auto" style={CODE}>
          {textOf(node.value)}
        </code>
      );
    case "strong":
      return <strong>{renderNodes(node.children, depth + 1)}</strong>;
    case "emphasis":
      return <em>{renderNodes(node.children, depth + 1)}</em>;
    case "delete":
      return <del>{renderNodes(node.children, depth + 1)}</del>;
    case "link":
      return (
        <Link url={textOf(node.url)} title={textOf(node.title) || undefined}>
          {renderNodes(node.children, depth + 1)}
        </Link>
      );
    case "image": {
      const src = safeUrl(textOf(node.src), "image");
      if (!src) return textOf(node.alt);
      return (
        <img
          src={src}
          alt={textOf(node.alt)}
          title={textOf(node.title) || undefined}
          loading="lazy"
          style={{ maxWidth: "100%" }}
        />
      );
    }
    case "break":
      return <br />;
    default:
      return plainText([node]);
  }
}

function renderNodes(nodes: InlineNode[], depth: number): ReactNode {
  if (depth > MAX_DEPTH) return plainText(nodes);
  // biome-ignore lint/suspicious/noArrayIndexKey: inline nodes have no identity but their order.
  return objectsOf(nodes).map((node, index) => <Fragment key={index}>{renderNode(node, depth)}</Fragment>);
}

/**
 * Renders text with its markup. A link to `#glyph:ID` goes to that block. A script URL, an unknown
 * kind of node and markup more than 32 deep each leave only their text.
 *
 * @example
 * <InlineRenderer nodes={[{ type: "strong", children: [{ type: "text", value: "你好" }] }]} />
 */
export function InlineRenderer({ nodes }: { nodes: InlineNode[] }): ReactNode {
  return renderNodes(nodes, 0);
}
