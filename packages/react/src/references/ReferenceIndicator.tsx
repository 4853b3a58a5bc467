import type { CSSProperties, ReactNode } from "react";
import type { Reference } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { useNavigation } from "./useNavigation.js";
import { otherEnd, useReferences } from "./useReferences.js";

const ROW: CSSProperties = { display: "flex", flexWrap: "wrap", gap: "0.375rem", marginTop: "var(--glyph-spacing-sm)" };
const BADGE: CSSProperties = {
  minHeight: 24,
  padding: "0 0.625rem",
  border: "1px solid var(--glyph-accent-muted)",
  borderRadius: "var(--glyph-radius-lg)",
  background: "var(--glyph-accent-subtle)",
  color: "var(--glyph-link)",
  fontFamily: "inherit",
  fontSize: "0.75rem",
  overflowWrap: "anywhere",
  cursor: "pointer",
};
const UNRESOLVED: CSSProperties = { opacity: "var(--glyph-opacity-disabled)", cursor: "default" };

function Badge({ reference, blockId, arrow }: { reference: Reference; blockId: string; arrow: "→" | "←" }): ReactNode {
  const { navigateTo } = useNavigation();
  const other = textOf(otherEnd(reference, blockId));
  const name = textOf(reference.label) || other;
  return (
    <button
      type="button"
      aria-label={`${arrow === "→" ? "Go to" : "Referenced by"} ${name}`}
      disabled={reference.unresolved}
      style={reference.unresolved ? { ...BADGE, ...UNRESOLVED } : BADGE}
      onClick={() => navigateTo(other, reference)}
    >
      {`${arrow} `}
      <bdi>{name}</bdi>
    </button>
  );
}

/**
 * A button for each of a block's references, `→` outgoing and `←` incoming, that goes to its other end.
 *
 * @example
 * <ReferenceIndicator blockId={block.id} />
 */
export function ReferenceIndicator({ blockId }: { blockId: string }): ReactNode {
  const { incomingRefs, outgoingRefs } = useReferences(blockId);
  if (incomingRefs.length + outgoingRefs.length === 0) return null;
  const badges = (references: Reference[], arrow: "→" | "←"): ReactNode =>
    // biome-ignore lint/suspicious/noArrayIndexKey: badges hold no state, and ids may repeat.
    references.map((reference, index) => <Badge key={index} reference={reference} blockId={blockId} arrow={arrow} />);
  return (
    <nav aria-label={`References of block ${blockId}`} style={ROW}>
      {badges(outgoingRefs, "→")}
      {badges(incomingRefs, "←")}
    </nav>
  );
}
