import { Children, type ComponentProps, isValidElement, type ReactElement } from "react";
import { GlyphCodeBlock } from "../markdown/GlyphCodeBlock.js";

const NOWHERE = { line: 1, column: 1 };

/** A `pre`. One that holds just code, as a fence in a list or a quote does, is drawn like any code block. */
export function Listing(props: ComponentProps<"pre">): ReactElement {
  const [code, more] = Children.toArray(props.children);
  const isCode = !more && isValidElement<ComponentProps<"code">>(code) && code.type === "code";
  if (!isCode || typeof code.props.children !== "string") return <pre {...props} style={{ whiteSpace: "pre-wrap" }} />;
  const data = {
    value: code.props.children.replace(/\n$/, ""),
    language: code.props.className?.replace(/^language-/, ""),
  };
  const block = { id: "", type: "code", data, position: { start: NOWHERE, end: NOWHERE } };
  return <GlyphCodeBlock block={block} layout={{ mode: "document" }} />;
}
