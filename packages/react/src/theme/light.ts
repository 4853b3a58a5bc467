import { MEASURES } from "./measures.js";
import type { GlyphTheme } from "./theme.js";

/**
 * The default theme. Its background is the page's own.
 *
 * Every text colour has a contrast of 4.5:1 on white and on the surfaces. `accent` has not: it is a
 * fill, under `text-on-accent`. For text in the accent's hue, use `link` or `accent-hover`.
 *
 * @example
 * const brand = { name: "brand", variables: { ...lightTheme.variables, "--glyph-radius-md": "0" } };
 */
export const lightTheme: GlyphTheme = {
  name: "light",
  variables: {
    ...MEASURES,
    "--glyph-bg": "transparent",
    "--glyph-text": "#1a2035",
    "--glyph-text-muted": "#515c73",
    "--glyph-heading": "#0e1324",
    "--glyph-link": "#066b55",
    "--glyph-link-hover": "#044d3d",
    "--glyph-border": "#d0d8e4",
    "--glyph-border-strong": "#7a869c",
    "--glyph-surface": "#e8ecf3",
    "--glyph-surface-raised": "#ffffff",
    "--glyph-accent": "#0a9d7c",
    "--glyph-accent-hover": "#067059",
    "--glyph-accent-subtle": "#e0f5ef",
    "--glyph-accent-muted": "#9adbc9",
    "--glyph-text-on-accent": "#03140f",
    "--glyph-color-success": "#146c36",
    "--glyph-color-warning": "#8a4f00",
    "--glyph-color-error": "#b42323",
    "--glyph-color-info": "#1d58c2",
    "--glyph-palette-color-1": "#067059",
    "--glyph-palette-color-2": "#2559c7",
    "--glyph-palette-color-3": "#9a4a06",
    "--glyph-palette-color-4": "#7239c9",
    "--glyph-palette-color-5": "#b3245f",
    "--glyph-palette-color-6": "#0a6985",
    "--glyph-palette-color-7": "#4a6b0c",
    "--glyph-palette-color-8": "#b3301c",
    "--glyph-palette-color-9": "#755d00",
    "--glyph-palette-color-10": "#4f5b76",
    "--glyph-code-bg": "#f3f5f9",
    "--glyph-code-text": "#1a2035",
    "--glyph-code-token-keyword": "#7239c9",
    "--glyph-code-token-string": "#066b55",
    "--glyph-code-token-comment": "#5a657b",
    "--glyph-code-token-number": "#9a4a06",
    "--glyph-code-token-function": "#2559c7",
    "--glyph-code-token-type": "#0a6985",
    "--glyph-code-token-builtin": "#755d00",
    "--glyph-code-token-attr": "#1d58c2",
    "--glyph-code-token-literal": "#b3245f",
    "--glyph-code-token-operator": "#46516a",
    "--glyph-code-token-variable": "#b3301c",
    "--glyph-code-token-regexp": "#4a6b0c",
    "--glyph-code-token-meta": "#515c73",
    "--glyph-shadow-sm": "0 1px 2px rgb(20 28 50 / 0.06)",
    "--glyph-shadow-md": "0 1px 3px rgb(20 28 50 / 0.06), 0 6px 16px rgb(20 28 50 / 0.08)",
    "--glyph-shadow-lg": "0 2px 6px rgb(20 28 50 / 0.08), 0 18px 44px rgb(20 28 50 / 0.16)",
    "--glyph-focus-ring": "0 0 0 2px #ffffff, 0 0 0 4px #067059",
    "--glyph-tooltip-bg": "#1a2035",
    "--glyph-tooltip-text": "#f6f8fb",
    "--glyph-rating-star-fill": "#b87400",
  },
};
