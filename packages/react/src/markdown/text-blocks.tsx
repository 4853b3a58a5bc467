import { type CSSProperties, type ReactNode, useContext } from "react";
import type { BlockquoteData, HeadingData, ListData, ParagraphData } from "../document/ir.js";
import { isObject, MAX_DEPTH, objectsOf } from "../document/loose.js";
import { plainText } from "../document/walk.js";
import type { BlockProps } from "../registry/definition.js";
import { InlineRenderer } from "./InlineRenderer.js";
import { SlugsContext, slugOf } from "./slug.js";

const HEADING_SIZES = ["2em", "1.5em", "1.25em", "1.1em", "1em", "0.9em"];
const PROSE: CSSProperties = { margin: 0, lineHeight: 1.65, overflowWrap: "anywhere" };

/**
 * An `h1` to `h6`, whose `id` is the slug of its text.
 *
 * @example
 * <GlyphHeading block={block} layout={layout} /> // <h2 id="next-steps">Next steps</h2>
 */
export function GlyphHeading({ block }: BlockProps): ReactNode {
  const { depth, children } = block.data as HeadingData;
  const level = Number.isInteger(depth) ? Math.min(Math.max(depth, 1), 6) : 1;
  const Tag = `h${level}` as "h1";
  const id = useContext(SlugsContext)?.get(block) ?? slugOf(block);
  const style = {
    ...PROSE,
    marginTop: level === 1 ? 0 : "0.5em",
    color: "var(--glyph-heading)",
    fontFamily: "var(--glyph-font-heading)",
    fontSize: HEADING_SIZES[level - 1],
    fontWeight: 650,
    lineHeight: 1.25,
  };
  return (
    <Tag id={id} dir="auto" style={style}>
      <InlineRenderer nodes={children} />
    </Tag>
  );
}

/**
 * A `p`, in the direction of its own text.
 *
 * @example
 * <GlyphParagraph block={block} layout={layout} />
 */
export function GlyphParagraph({ block }: BlockProps): ReactNode {
  return (
    <p dir="auto" style={PROSE}>
      <InlineRenderer nodes={(block.data as ParagraphData).children} />
    </p>
  );
}

/**
 * A `blockquote`, with a rule on the side where its text starts.
 *
 * @example
 * <GlyphBlockquote block={block} layout={layout} />
 */
export function GlyphBlockquote({ block }: BlockProps): ReactNode {
  const style = {
    ...PROSE,
    paddingInlineStart: "1em",
    borderInlineStart: "3px solid var(--glyph-accent, currentColor)",
    color: "var(--glyph-text-muted)",
  };
  return (
    <blockquote dir="auto" style={style}>
      <InlineRenderer nodes={(block.data as BlockquoteData).children} />
    </blockquote>
  );
}

function List({ list, depth }: { list: ListData; depth: number }): ReactNode {
  if (depth >= MAX_DEPTH) return plainText([list]);
  const Tag = list.ordered ? "ol" : "ul";
  const start = list.ordered && Number.isInteger(list.start) ? list.start : undefined;
  return (
    <Tag dir={depth === 0 ? "auto" : undefined} start={start} style={{ ...PROSE, paddingInlineStart: "1.75em" }}>
      {objectsOf(list.items).map(({ children, subList }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: items have no identity but their order.
        <li key={index}>
          <InlineRenderer nodes={children} />
          {isObject(subList) && <List list={subList} depth={depth + 1} />}
        </li>
      ))}
    </Tag>
  );
}

/**
 * Nested `ol` and `ul` lists. What lies more than 32 deep is shown as plain text.
 *
 * @example
 * <GlyphList block={block} layout={layout} />
 */
export function GlyphList({ block }: BlockProps): ReactNode {
  return <List list={block.data as ListData} depth={0} />;
}
