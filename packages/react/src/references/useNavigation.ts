import { useContext, useEffect, useMemo } from "react";
import type { Block, Reference } from "../document/ir.js";
import { objectsOf } from "../document/loose.js";
import { RuntimeContext } from "../runtime/context.js";
import { liveRegion, spotlight } from "./spotlight.js";
import { findBlockElement, StageContext, shownBlocks } from "./stage.js";
import { BlockIdContext } from "./useReferences.js";

export interface Navigation {
  navigateTo: (blockId: string, ref?: Reference) => void;
}

/** The document's reference for a move, or else one that describes it. */
function referenceFor(references: Reference[], from: string | undefined, to: string): Reference {
  const known = objectsOf(references).find(
    ({ sourceBlockId, targetBlockId }) => targetBlockId === to && (from === undefined || sourceBlockId === from),
  );
  return known ?? { id: `glyph:${to}`, type: "navigates-to", sourceBlockId: from ?? "", targetBlockId: to };
}

/** Stands for an element that the application marked with `data-glyph-block` itself. */
function unknownBlock(id: string): Block {
  const point = { line: 1, column: 1 };
  return { id, type: "unknown", data: {}, position: { start: point, end: point } };
}

/**
 * Moves the reader to a block, on another slide if need be, and calls the runtime's `onNavigate`
 * with that block. An unknown id does nothing.
 *
 * @example
 * const { navigateTo } = useNavigation();
 * return <button onClick={() => navigateTo("summary")}>Skip to the summary</button>;
 */
export function useNavigation(): Navigation {
  const runtime = useContext(RuntimeContext);
  const stage = useContext(StageContext);
  const from = useContext(BlockIdContext);
  useEffect(() => void liveRegion(), []);
  return useMemo(
    () => ({
      navigateTo(blockId, ref) {
        const arrive = (): boolean => {
          const element = findBlockElement(stage, blockId);
          if (!element) return false;
          spotlight(element, blockId);
          const target = shownBlocks.get(element) ?? unknownBlock(blockId);
          runtime?.onNavigate(ref ?? referenceFor(runtime.references, from, blockId), target);
          return true;
        };
        if (!arrive()) [...(stage?.reveals ?? [])].some((reveal) => reveal(blockId, () => void arrive()));
      },
    }),
    [runtime, stage, from],
  );
}
