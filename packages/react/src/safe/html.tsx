import { toJsxRuntime } from "hast-util-to-jsx-runtime";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { Fragment, jsx, jsxs } from "react/jsx-runtime";
import { Anchor, Bullets, Cell, HeadCell, Numbers, Picture, Quote, Table } from "./elements.js";
import { Listing } from "./listing.js";
import { sanitizeHtml } from "./sanitize.js";

const COMPONENTS = {
  a: Anchor,
  blockquote: Quote,
  img: Picture,
  ol: Numbers,
  pre: Listing,
  table: Table,
  td: Cell,
  th: HeadCell,
  ul: Bullets,
};

/**
 * Draws untrusted HTML as React elements, the same on the server and in a browser, with no wrapper.
 * Scripts, styles, forms, frames, handlers and script URLs are left out. HTML beyond the limits is shown as text.
 *
 * @example
 * <SafeHtml html={'<b onclick="steal()">Hello</b>'} /> // <b>Hello</b>
 */
export function SafeHtml({ html }: { html: string }): ReactElement {
  const content = useMemo(() => draw(String(html ?? "")), [html]);
  return <>{content}</>;
}

function draw(html: string): ReactNode {
  try {
    return toJsxRuntime(sanitizeHtml(html), { Fragment, jsx, jsxs, components: COMPONENTS });
  } catch (error) {
    return (
      <pre title={`This HTML is shown as text: ${(error as Error).message}`} style={{ whiteSpace: "pre-wrap" }}>
        {html}
      </pre>
    );
  }
}
