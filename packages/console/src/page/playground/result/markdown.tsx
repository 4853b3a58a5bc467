import {
  type Block,
  compile,
  createGlyphRuntime,
  type ImageData,
  type InlineNode,
  lightTheme,
} from "@earthcloud/react";
import { type MouseEvent, type ReactElement, useMemo } from "react";

/** Every variable comes from the page, so a reply follows a change of theme. */
const inherited = Object.fromEntries(Object.keys(lightTheme.variables).map((name) => [name, "inherit"]));
const { GlyphDocument } = createGlyphRuntime({
  theme: { name: "console", variables: { ...inherited, "--glyph-bg": "transparent" } },
  animation: { enabled: false },
});

const linkTo = ({ src, alt }: ImageData): InlineNode => ({
  type: "link",
  url: src,
  children: [{ type: "text", value: alt || src }],
});

/** The console loads nothing from elsewhere, so each image becomes a link to it. A `JSON.stringify` replacer. */
function withoutImages(_key: string, node: Block | InlineNode | null): unknown {
  if (node?.type !== "image") return node;
  if (!("data" in node)) return linkTo(node as ImageData);
  return { ...node, type: "paragraph", data: { children: [linkTo(node.data as ImageData)] } };
}

/** A link must not take the console away: a fragment would be read as a route, and a page opens in a new tab. */
function follow(event: MouseEvent): void {
  const link = (event.target as Element).closest("a");
  const href = link?.getAttribute("href");
  if (!link || !href) return;
  if (!href.startsWith("#")) return void link.setAttribute("target", "_blank");
  event.preventDefault();
  event.currentTarget.querySelector(`[id="${CSS.escape(href.slice(1))}"]`)?.scrollIntoView({ block: "nearest" });
}

/** A target's Markdown, in one column whatever layout its front matter asks for. */
export function Markdown({ text }: { text: string }): ReactElement {
  const ir = useMemo(() => {
    const { ir } = compile(text);
    const blocks: Block[] = JSON.parse(JSON.stringify(ir.blocks, withoutImages));
    return { ...ir, blocks, layout: { mode: "document", spacing: "compact" } as const };
  }, [text]);
  return (
    <div onClickCapture={follow}>
      <GlyphDocument ir={ir} />
    </div>
  );
}
