// System fonts only, so that a page loads none.
const SANS =
  'system-ui, -apple-system, "Segoe UI", Roboto, "Noto Sans", "PingFang SC", "Hiragino Sans", "Microsoft YaHei", "Noto Sans CJK SC", "Apple SD Gothic Neo", "Malgun Gothic", sans-serif';
const MONO =
  'ui-monospace, SFMono-Regular, Menlo, Consolas, "Liberation Mono", "DejaVu Sans Mono", "Noto Sans Mono", "Noto Sans Mono CJK SC", "PingFang SC", "Microsoft YaHei", monospace';

/** The variables that both themes share: type, sizes and timing. */
export const MEASURES: Record<string, string> = {
  "--glyph-font-body": SANS,
  "--glyph-font-heading": SANS,
  "--glyph-font-mono": MONO,
  "--glyph-spacing-xs": "0.25rem",
  "--glyph-spacing-sm": "0.5rem",
  "--glyph-spacing-md": "1rem",
  "--glyph-spacing-lg": "1.5rem",
  "--glyph-spacing-xl": "2rem",
  "--glyph-radius-xs": "0.25rem",
  "--glyph-radius-sm": "0.375rem",
  "--glyph-radius-md": "0.5rem",
  "--glyph-radius-lg": "0.75rem",
  "--glyph-transition": "150ms ease",
  "--glyph-opacity-muted": "0.7",
  "--glyph-opacity-disabled": "0.4",
};
