import type { ReactNode } from "react";
import { cssValue, type LayoutProps, withKeys } from "./hints.js";

/**
 * One centred column, no wider than `layout.maxWidth`.
 *
 * @example
 * <DocumentLayout blocks={ir.blocks} layout={ir.layout} renderBlock={(block) => <Card block={block} />} />
 */
export function DocumentLayout({ blocks, layout, renderBlock }: LayoutProps): ReactNode {
  const gap = layout.spacing === "compact" ? "0.5rem" : layout.spacing === "relaxed" ? "2rem" : "1rem";
  const maxWidth = cssValue(layout.maxWidth);
  return (
    <div
      data-glyph-layout="document"
      style={{ display: "flex", flexDirection: "column", gap, maxWidth, margin: "0 auto" }}
    >
      {withKeys(blocks).map(({ block, key }, index) => (
        <div key={key}>{renderBlock(block, index)}</div>
      ))}
    </div>
  );
}
