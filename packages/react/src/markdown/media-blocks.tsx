import type { CSSProperties, ReactNode } from "react";
import type { HtmlData, ImageData } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import type { BlockProps } from "../registry/definition.js";
import { SafeHtml, safeUrl } from "../safe/index.js";

const IMAGE: CSSProperties = { maxWidth: "100%", height: "auto", borderRadius: "var(--glyph-radius-md)" };
const CAPTION: CSSProperties = {
  marginTop: "var(--glyph-spacing-xs)",
  color: "var(--glyph-text-muted)",
  fontSize: "0.875em",
};

/**
 * A `figure` with a lazy image, and its title as the caption. A refused URL leaves the image's `alt` text.
 *
 * @example
 * <GlyphImage block={block} layout={layout} />
 */
export function GlyphImage({ block }: BlockProps): ReactNode {
  const data = block.data as ImageData;
  const src = safeUrl(textOf(data.src), "image");
  const [alt, title] = [textOf(data.alt), textOf(data.title)];
  return (
    <figure style={{ margin: 0 }}>
      {src ? <img src={src} alt={alt} loading="lazy" style={IMAGE} /> : <div dir="auto">{alt}</div>}
      {title && (
        <figcaption dir="auto" style={CAPTION}>
          {title}
        </figcaption>
      )}
    </figure>
  );
}

/**
 * An `hr`.
 *
 * @example
 * <GlyphThematicBreak block={block} layout={layout} />
 */
export function GlyphThematicBreak(_: Partial<BlockProps>): ReactNode {
  return <hr style={{ margin: "0.5em 0", border: 0, borderTop: "1px solid var(--glyph-border, currentColor)" }} />;
}

/**
 * HTML, sanitized in the same way in a browser and on a server.
 *
 * @example
 * <GlyphRawHtml block={block} layout={layout} />
 */
export function GlyphRawHtml({ block }: BlockProps): ReactNode {
  return <SafeHtml html={textOf((block.data as HtmlData).value)} />;
}
