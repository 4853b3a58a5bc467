import type { ComponentType } from "react";
import type { Block, StandardBlockType } from "../document/ir.js";
import { isObject } from "../document/loose.js";
import type { BlockOverrides, BlockProps } from "../registry/definition.js";
import { GlyphCodeBlock } from "./GlyphCodeBlock.js";
import { GlyphImage, GlyphRawHtml, GlyphThematicBreak } from "./media-blocks.js";
import { GlyphBlockquote, GlyphHeading, GlyphList, GlyphParagraph } from "./text-blocks.js";

/**
 * The renderer of each Markdown block type.
 *
 * @example
 * const Code = builtInRenderers.code;
 * createGlyphRuntime({ overrides: { code: (props) => <Copyable><Code {...props} /></Copyable> } });
 */
export const builtInRenderers: Record<StandardBlockType, ComponentType<BlockProps>> & BlockOverrides = {
  heading: GlyphHeading,
  paragraph: GlyphParagraph,
  blockquote: GlyphBlockquote,
  list: GlyphList,
  code: GlyphCodeBlock,
  image: GlyphImage,
  "thematic-break": GlyphThematicBreak,
  html: GlyphRawHtml,
};

/** The field that each type cannot do without. */
const NEEDS: Record<string, [field: string, kind: "list" | "string"]> = {
  heading: ["children", "list"],
  paragraph: ["children", "list"],
  blockquote: ["children", "list"],
  list: ["items", "list"],
  code: ["value", "string"],
  image: ["src", "string"],
  html: ["value", "string"],
};

/** The renderer of a Markdown type. Names that every object has, such as `constructor`, find none. */
export function findBuiltIn(type: string): ComponentType<BlockProps> | undefined {
  return Object.hasOwn(builtInRenderers, type) ? builtInRenderers[type] : undefined;
}

/** Why a Markdown block cannot be rendered, if it cannot. */
export function findFault({ type, data }: Block): string | undefined {
  const need = NEEDS[type];
  if (!need) return undefined;
  const [field, kind] = need;
  const value = isObject(data) ? data[field] : undefined;
  const fits = kind === "list" ? Array.isArray(value) : typeof value === "string";
  return fits ? undefined : `data.${field} must be a ${kind}.`;
}
