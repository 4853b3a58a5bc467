import type { CSSProperties } from "react";

// Styles are inline, so there is no sheet to import and none for a strict CSP to refuse. Where no theme sets a
// variable, its fallback is made from the colour of the text around, which suits a light page and a dark one.
export const colors = {
  muted: "var(--glyph-text-muted, color-mix(in srgb, currentColor 74%, transparent))",
  line: "color-mix(in srgb, currentColor 14%, transparent)",
  wash: "color-mix(in srgb, currentColor 4%, transparent)",
  neutral: "#7d8799",
  accent: "var(--glyph-accent, #0a9d7c)",
  success: "var(--glyph-color-success, #16a34a)",
  warning: "var(--glyph-color-warning, #d97706)",
  error: "var(--glyph-color-error, #dc2626)",
  info: "var(--glyph-color-info, #3b82f6)",
} as const;

export type Hue = "neutral" | "accent" | "success" | "warning" | "error" | "info";

export function tint(color: string, percent: number): string {
  return `color-mix(in srgb, ${color} ${percent}%, transparent)`;
}

export const radius = "var(--glyph-radius-md, 0.5rem)";

export const root: CSSProperties = {
  color: "var(--glyph-text, inherit)",
  fontFamily: "var(--glyph-font-body, inherit)",
  lineHeight: 1.5,
  minWidth: 0,
  overflowWrap: "anywhere",
};
export const small: CSSProperties = { fontSize: "0.8125rem", color: colors.muted, margin: 0 };
export const mono: CSSProperties = {
  fontFamily: "var(--glyph-font-mono, ui-monospace, monospace)",
  fontSize: "0.8125rem",
};
export const bareList: CSSProperties = { listStyle: "none", margin: 0, padding: 0 };
export const row: CSSProperties = { display: "flex", flexWrap: "wrap", alignItems: "center", gap: "0.375rem 0.5rem" };
export const box: CSSProperties = {
  boxSizing: "border-box",
  padding: "0.75rem 0.875rem",
  border: `1px solid ${colors.line}`,
  borderRadius: radius,
};
export const card: CSSProperties = {
  ...box,
  padding: "1rem",
  borderRadius: "var(--glyph-radius-lg, 0.75rem)",
  background: "var(--glyph-surface-raised, transparent)",
};

/** Children one under another, `gap` rem apart. None can make it wider than its container. */
export function stack(gap: number): CSSProperties {
  return { display: "grid", gridTemplateColumns: "minmax(0, 1fr)", alignContent: "start", gap: `${gap}rem` };
}

/** Children side by side, as many as can have `least` rem each. */
export function columns(least: number): CSSProperties {
  return {
    display: "grid",
    gridTemplateColumns: `repeat(auto-fit, minmax(min(100%, ${least}rem), 1fr))`,
    gap: "0.75rem",
  };
}
