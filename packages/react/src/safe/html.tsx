import { toJsxRuntime } from "hast-util-to-jsx-runtime";
import { type ReactElement, type ReactNode, useMemo } from "react";
import { Fragment, jsx, jsxs } from "react/jsx-runtime";
import { sanitizeHtml } from "./sanitize.js";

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
    return toJsxRuntime(sanitizeHtml(html), { Fragment, jsx, jsxs });
  } catch (error) {
    return (
      <pre title={`This HTML is shown as text: ${(error as Error).message}`} style={{ whiteSpace: "pre-wrap" }}>
        {html}
      </pre>
    );
  }
}
