import type { CSSProperties, ReactNode } from "react";
import type { BlockLayoutOverride } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { columnCount, cssValue, type LayoutProps, withKeys } from "./hints.js";

function cellStyle(place: BlockLayoutOverride | undefined): CSSProperties {
  const span = columnCount(place?.span);
  return {
    gridColumn: span ? `span ${span}` : cssValue(place?.gridColumn),
    gridRow: cssValue(place?.gridRow),
    // Wide content would otherwise make its track wider than the others.
    minWidth: 0,
  };
}

/**
 * A grid of `layout.columns` equal tracks, two by default, where `layout.blockLayout` places blocks.
 *
 * @example
 * const layout = { mode: "dashboard", columns: 3, blockLayout: { summary: { span: 3 } } };
 * <DashboardLayout blocks={ir.blocks} layout={layout} renderBlock={(block) => <Card block={block} />} />
 */
export function DashboardLayout({ blocks, layout, renderBlock }: LayoutProps): ReactNode {
  const gridTemplateColumns = `repeat(${columnCount(layout.columns) ?? 2}, 1fr)`;
  const places = new Map(Object.entries(layout.blockLayout ?? {}));
  return (
    <div data-glyph-layout="dashboard" style={{ display: "grid", gridTemplateColumns, gap: "1rem" }}>
      {withKeys(blocks).map(({ block, key }, index) => (
        <div key={key} style={cellStyle(places.get(textOf(block.id)))}>
          {renderBlock(block, index)}
        </div>
      ))}
    </div>
  );
}
