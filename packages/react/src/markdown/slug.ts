import { createContext } from "react";
import type { Block } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { allBlocks, createNamer, plainText } from "../document/walk.js";

/** The element ids of a document's headings. */
export const SlugsContext = /* @__PURE__ */ createContext<Map<Block, string> | undefined>(undefined);

/** A heading's text in lower case with hyphens, in any script. One with no letters takes its block's id. */
export function slugOf(heading: Block): string {
  const words = plainText([heading.data])
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\s_-]|\p{Variation_Selector}/gu, "")
    .split(/[\s-]+/);
  return words.filter(Boolean).join("-") || textOf(heading.id);
}

/** Slugs for all the headings, where repeats get `-1`, `-2`. */
export function slugHeadings(blocks: Block[]): Map<Block, string> {
  const unique = createNamer();
  const headings = allBlocks(blocks).filter(({ type }) => type === "heading");
  return new Map(headings.map((heading) => [heading, unique(slugOf(heading))]));
}
