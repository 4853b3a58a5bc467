import { createContext, useContext, useMemo } from "react";
import type { Reference } from "../document/ir.js";
import { objectsOf } from "../document/loose.js";
import { useRuntime } from "../runtime/context.js";

export interface BlockReferences {
  incomingRefs: Reference[];
  outgoingRefs: Reference[];
}

export const ReferencesContext = /* @__PURE__ */ createContext<Map<string, BlockReferences> | undefined>(undefined);

/** The id of the block that is being rendered. */
export const BlockIdContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

/** Each block's references, found in one pass. */
export function indexReferences(references: Reference[]): Map<string, BlockReferences> {
  const byBlock = new Map<string, BlockReferences>();
  for (const ref of objectsOf(references)) {
    for (const id of new Set([ref.sourceBlockId, ref.targetBlockId])) {
      const lists = byBlock.get(id) ?? { incomingRefs: [], outgoingRefs: [] };
      if (ref.bidirectional || id === ref.sourceBlockId) lists.outgoingRefs.push(ref);
      if (ref.bidirectional || id === ref.targetBlockId) lists.incomingRefs.push(ref);
      byBlock.set(id, lists);
    }
  }
  return byBlock;
}

/** Where a reference leads from one of its ends. */
export function otherEnd(ref: Reference, blockId: string): string {
  return ref.targetBlockId === blockId ? ref.sourceBlockId : ref.targetBlockId;
}

/**
 * The references to and from a block. A bidirectional one is in both lists, at both ends.
 *
 * @example
 * const citedBy = useReferences(block.id).incomingRefs.length;
 */
export function useReferences(blockId: string): BlockReferences {
  useRuntime();
  const lists = useContext(ReferencesContext)?.get(blockId);
  return useMemo(() => lists ?? { incomingRefs: [], outgoingRefs: [] }, [lists]);
}
