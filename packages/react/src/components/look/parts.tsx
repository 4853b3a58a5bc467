import type { CSSProperties, ReactElement, ReactNode } from "react";
import { htmlLang } from "./formats.js";
import { colors, type Hue, mono, radius, small, tint } from "./styles.js";

interface SaidProps {
  lang?: string | undefined;
  style?: CSSProperties;
  children: ReactNode;
}

/** Somebody's words, with their spacing kept and each line running in its own direction. */
export function Said({ lang, style, children }: SaidProps): ReactElement {
  const kept: CSSProperties = { margin: 0, whiteSpace: "pre-wrap", unicodeBidi: "plaintext", textAlign: "start" };
  return (
    <p dir="auto" lang={htmlLang(lang)} style={{ ...kept, fontSize: "1rem", lineHeight: 1.6, ...style }}>
      {children}
    </p>
  );
}

interface HueProps {
  hue?: Hue;
  children: ReactNode;
}

/** A pill. The hue only tints it, so its words keep the contrast of the page's text. */
export function Tag({ hue = "neutral", children }: HueProps): ReactElement {
  const style: CSSProperties = {
    display: "inline-block",
    padding: "0.125rem 0.5625rem",
    borderRadius: "0.75rem",
    fontSize: "0.75rem",
    fontWeight: 500,
    background: tint(colors[hue], 15),
  };
  return <span style={style}>{children}</span>;
}

/** An explanation, set off from what it explains. */
export function Note({ hue = "neutral", children }: HueProps): ReactElement {
  const style: CSSProperties = {
    margin: 0,
    padding: "0.5rem 0.75rem",
    borderRadius: radius,
    fontSize: "0.8125rem",
    background: tint(colors[hue], 10),
  };
  return <p style={style}>{children}</p>;
}

/** The small label over a part. */
export function Caption({ children }: { children: ReactNode }): ReactElement {
  return (
    <span suppressHydrationWarning style={{ ...small, fontSize: "0.75rem", fontWeight: 600 }}>
      {children}
    </span>
  );
}

/** A share from 0 to 1. */
export function Bar({ value, label, hue = "accent" }: { value: number; label: string; hue?: Hue }): ReactElement {
  const share = Math.round(Math.min(1, Math.max(0, value)) * 1000) / 10;
  const track: CSSProperties = { height: "0.375rem", borderRadius: "1rem", forcedColorAdjust: "none" };
  return (
    // biome-ignore lint/a11y/useSemanticElements: a meter element cannot be coloured without a style sheet
    <div
      role="meter"
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={100}
      aria-valuenow={share}
      style={{ ...track, background: tint(colors.neutral, 16) }}
    >
      <div style={{ ...track, width: `${share}%`, minWidth: value > 0 ? "0.375rem" : 0, background: colors[hue] }} />
    </div>
  );
}

/** A reason from the server, which puts commands between backticks. */
export function withCode(reason: string): ReactNode[] {
  return reason.split(/`([^`]+)`/).map((part, n) =>
    n % 2 === 0 ? (
      part
    ) : (
      // biome-ignore lint/suspicious/noArrayIndexKey: the parts of one string never move
      <code key={n} style={{ ...mono, fontSize: "0.75rem" }}>
        {part}
      </code>
    ),
  );
}
