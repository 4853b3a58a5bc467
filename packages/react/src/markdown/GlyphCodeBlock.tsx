import { type CSSProperties, type ReactNode, useMemo } from "react";
import type { CodeData } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import type { BlockProps } from "../registry/definition.js";
import { highlight } from "./highlight.js";

const PRE: CSSProperties = {
  margin: 0,
  padding: "0.875rem 1rem",
  overflowX: "auto",
  border: "1px solid var(--glyph-border)",
  borderRadius: "var(--glyph-radius-md)",
  background: "var(--glyph-code-bg)",
  color: "var(--glyph-code-text)",
  fontFamily: "var(--glyph-font-mono, monospace)",
  fontSize: "0.875em",
  lineHeight: 1.6,
};

/**
 * A `pre` of code. It is highlighted if it is in one of highlight.js's common languages and has at
 * most 50,000 characters, with at most 2,000 on a line.
 *
 * @example
 * <GlyphCodeBlock block={block} layout={layout} /> // <pre data-language="ts"><code class="language-ts">…
 */
export function GlyphCodeBlock({ block }: BlockProps): ReactNode {
  const data = block.data as CodeData;
  const code = textOf(data.value);
  const [language = ""] = textOf(data.language).trim().split(/\s/, 1);
  const content = useMemo(() => highlight(code, language), [code, language]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: long lines must be scrollable from the keyboard.
    <pre data-language={language || undefined} dir="ltr" tabIndex={0} style={PRE}>
      <code className={language ? `language-${language}` : undefined} style={{ fontFamily: "inherit" }}>
        {content}
      </code>
    </pre>
  );
}
