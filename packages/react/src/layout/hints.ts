import type { ReactNode } from "react";
import type { Block, LayoutHints } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { createNamer } from "../document/walk.js";

/** What each layout takes. */
export interface LayoutProps {
  blocks: Block[];
  layout: LayoutHints;
  renderBlock: (block: Block, index: number) => ReactNode;
}

/** The most columns that a dashboard has, or that a block spans. */
const MAX_COLUMNS = 100;

/** A number of columns, or nothing if the hint is not one. */
export function columnCount(hint: unknown): number | undefined {
  return typeof hint === "number" && hint >= 1 ? Math.min(Math.floor(hint), MAX_COLUMNS) : undefined;
}

/**
 * A length or a grid line, or nothing if the hint could be more than that: a server writes styles
 * as text, where a `;` would begin a declaration of the author's choosing.
 */
export function cssValue(hint: unknown): string | number | undefined {
  if (typeof hint === "number") return hint;
  const value = textOf(hint);
  return /^[\w %.,()+*/-]+$/.test(value) && !value.includes("/*") ? value : undefined;
}

/** The blocks with React keys, which differ even where their ids do not. */
export function withKeys(blocks: Block[]): { block: Block; key: string }[] {
  const unique = createNamer();
  return blocks.map((block) => ({ block, key: unique(textOf(block.id)) }));
}
