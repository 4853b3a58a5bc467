import type { ComponentProps, CSSProperties, MouseEvent, ReactElement, ReactNode } from "react";
import { useNavigation } from "../references/useNavigation.js";
import { BLOCK_LINK, blockIdOf } from "./url.js";

// Sanitized HTML has no styles or classes of its own, so these give it the look of the Markdown around it.

const CELL: CSSProperties = {
  padding: "0.4em 0.75em",
  border: "1px solid var(--glyph-border, currentColor)",
  textAlign: "start",
  verticalAlign: "top",
};
const PROSE: CSSProperties = { lineHeight: 1.65, overflowWrap: "anywhere" };

export function Anchor(props: ComponentProps<"a">): ReactNode {
  const { navigateTo } = useNavigation();
  const { href } = props;
  if (href === undefined) return <a {...props} />;
  const go = (event: MouseEvent): void => {
    event.preventDefault();
    navigateTo(blockIdOf(href));
  };
  const behaviour = href.startsWith(BLOCK_LINK) ? { onClick: go } : { rel: "noopener noreferrer" };
  return <a {...props} {...behaviour} style={{ color: "var(--glyph-link, LinkText)" }} />;
}

/** A wide table scrolls by itself, so that the page does not. */
export function Table(props: ComponentProps<"table">): ReactElement {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: wide tables must be scrollable from the keyboard.
    <div tabIndex={0} style={{ overflowX: "auto" }}>
      <table dir="auto" {...props} style={{ borderCollapse: "collapse", lineHeight: 1.5, overflowWrap: "normal" }} />
    </div>
  );
}

export function HeadCell(props: ComponentProps<"th">): ReactElement {
  return <th {...props} style={{ ...CELL, background: "var(--glyph-surface)", ...props.style }} />;
}

export function Cell(props: ComponentProps<"td">): ReactElement {
  return <td {...props} style={{ ...CELL, ...props.style }} />;
}

export function Quote(props: ComponentProps<"blockquote">): ReactElement {
  const rule = { paddingInlineStart: "1em", borderInlineStart: "3px solid var(--glyph-accent, currentColor)" };
  return (
    <blockquote dir="auto" {...props} style={{ ...PROSE, ...rule, margin: 0, color: "var(--glyph-text-muted)" }} />
  );
}

export function Bullets(props: ComponentProps<"ul">): ReactElement {
  return <ul dir="auto" {...props} style={{ ...PROSE, margin: 0, paddingInlineStart: "1.75em" }} />;
}

export function Numbers(props: ComponentProps<"ol">): ReactElement {
  return <ol dir="auto" {...props} style={{ ...PROSE, margin: 0, paddingInlineStart: "1.75em" }} />;
}

export function Picture({ src, alt = "", ...rest }: ComponentProps<"img">): ReactNode {
  return src ? <img {...rest} src={src} alt={alt} loading="lazy" style={{ maxWidth: "100%" }} /> : alt;
}
