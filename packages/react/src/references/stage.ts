import { createContext, type RefObject } from "react";
import type { Block } from "../document/ir.js";

/** Brings a block that is not mounted onto the page and then calls `onShown`. False if it has no such block. */
export type Reveal = (blockId: string, onShown: () => void) => boolean;

/** The part of the page where one provider's blocks are. */
export interface Stage {
  root: RefObject<HTMLDivElement | null>;
  reveals: Set<Reveal>;
}

export const StageContext = /* @__PURE__ */ createContext<Stage | undefined>(undefined);

/** The block that each mounted block element shows. */
export const shownBlocks: WeakMap<Element, Block> = /* @__PURE__ */ new WeakMap();

export function createStage(): Stage {
  return { root: { current: null }, reveals: new Set() };
}

/**
 * The element of a block: on this stage, or else outside every document, as in a portal. Ids are
 * compared and never put in a selector, so they may hold any character.
 */
export function findBlockElement(stage: Stage | undefined, blockId: string): HTMLElement | undefined {
  const within = (root: ParentNode | null | undefined): HTMLElement[] =>
    [...(root?.querySelectorAll<HTMLElement>("[data-glyph-block]") ?? [])].filter(
      (element) => element.dataset.glyphBlock === blockId,
    );
  return (
    within(stage?.root.current)[0] ?? within(document).find((element) => !element.closest("[data-glyph-document]"))
  );
}
