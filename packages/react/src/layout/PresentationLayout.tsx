import type { CSSProperties, ReactNode } from "react";
import { useIsClient } from "../server/useIsClient.js";
import { cssValue, type LayoutProps, withKeys } from "./hints.js";
import { useSlides } from "./useSlides.js";

const SLIDE: CSSProperties = {
  boxSizing: "border-box",
  display: "flex",
  height: "100%",
  padding: "3.5rem clamp(1rem, 6vw, 5rem)",
  overflow: "auto",
  fontSize: "clamp(1rem, 2.2vw, 1.6rem)",
};
const CONTROLS: CSSProperties = {
  position: "absolute",
  right: "1rem",
  bottom: "1rem",
  display: "flex",
  alignItems: "center",
  color: "var(--glyph-text-muted)",
  fontSize: "0.875rem",
  fontVariantNumeric: "tabular-nums",
};
const ARROW: CSSProperties = {
  width: "2.25rem",
  height: "2.25rem",
  border: 0,
  background: "none",
  color: "inherit",
  fontSize: "1.25rem",
  cursor: "pointer",
};

/**
 * Fills the viewport with one block at a time. Right, Down and Space go on; Left and Up go back.
 * Where scripts do not run, the other slides follow below.
 *
 * @example
 * <PresentationLayout blocks={ir.blocks} layout={ir.layout} renderBlock={(block) => <Card block={block} />} />
 */
export function PresentationLayout({ blocks, layout, renderBlock }: LayoutProps): ReactNode {
  const { index, move } = useSlides(blocks);
  const isClient = useIsClient();
  const slides = withKeys(blocks);
  const current = slides[index];
  if (!current) return null;
  const content = { width: "100%", maxWidth: cssValue(layout.maxWidth) ?? "60rem", margin: "auto" };
  return (
    <>
      <div data-glyph-layout="presentation" style={{ position: "relative", width: "100%", height: "100vh" }}>
        <div key={current.key} style={SLIDE}>
          <div style={content}>{renderBlock(current.block, index)}</div>
        </div>
        <div dir="ltr" style={CONTROLS}>
          <button
            type="button"
            aria-label="Previous slide"
            aria-disabled={index === 0}
            style={ARROW}
            onClick={() => move(-1)}
          >
            ‹
          </button>
          <span aria-live="polite">{`${index + 1} / ${slides.length}`}</span>
          <button
            type="button"
            aria-label="Next slide"
            aria-disabled={index === slides.length - 1}
            style={ARROW}
            onClick={() => move(1)}
          >
            ›
          </button>
        </div>
      </div>
      {!isClient && (
        <noscript>
          {slides.slice(1).map(({ block, key }, before) => (
            <div key={key} style={SLIDE}>
              <div style={content}>{renderBlock(block, before + 1)}</div>
            </div>
          ))}
        </noscript>
      )}
    </>
  );
}
