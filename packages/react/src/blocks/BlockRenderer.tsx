import { createContext, type ReactNode, useCallback, useContext, useEffect } from "react";
import { useBlockAnimation } from "../animation/useBlockAnimation.js";
import { UNMEASURED } from "../container/tier.js";
import { BlockDiagnosticIndicator } from "../diagnostics/BlockDiagnosticIndicator.js";
import type { LayoutHints } from "../document/ir.js";
import { MAX_DEPTH, textOf } from "../document/loose.js";
import { ReferenceIndicator } from "../references/ReferenceIndicator.js";
import { shownBlocks } from "../references/stage.js";
import { BlockIdContext } from "../references/useReferences.js";
import type { BlockProps, ContainerContext, GlyphComponentProps } from "../registry/definition.js";
import { BlockContent, FaultyBlock } from "./BlockContent.js";

export interface BlockRendererProps extends BlockProps {
  /** The block's place among its siblings, which staggers its entrance. */
  index?: number;
  container?: ContainerContext;
}

/** Later blocks wait no longer than this one, or the end of a long document would stay blank for seconds. */
const LAST_STAGGERED = 10;

const DepthContext = /* @__PURE__ */ createContext(0);

/**
 * Renders one block with its entrance, error boundary, diagnostics and references. It needs a `RuntimeProvider`.
 *
 * @example
 * <BlockRenderer block={ir.blocks[0]} layout={ir.layout} container={{ width: 640, tier: "standard" }} />
 */
export function BlockRenderer({ block, layout, index = 0, container = UNMEASURED }: BlockRendererProps): ReactNode {
  const id = textOf(block.id);
  const depth = useContext(DepthContext);
  const { ref, style } = useBlockAnimation(Math.min(index, LAST_STAGGERED));
  useEffect(() => {
    if (ref.current) shownBlocks.set(ref.current, block);
  }, [ref, block]);
  const renderBlock = useRenderBlock(layout, container);
  return (
    <div ref={ref} data-glyph-block={id} style={style}>
      <DepthContext.Provider value={depth + 1}>
        <BlockIdContext.Provider value={id}>
          {depth < MAX_DEPTH ? (
            <BlockContent block={block} layout={layout} container={container} renderBlock={renderBlock} />
          ) : (
            <FaultyBlock block={block} reason={`Blocks may nest ${MAX_DEPTH} deep at most.`} />
          )}
        </BlockIdContext.Provider>
      </DepthContext.Provider>
      {block.diagnostics && <BlockDiagnosticIndicator diagnostics={block.diagnostics} />}
      <ReferenceIndicator blockId={id} />
    </div>
  );
}

/** A function that renders blocks in the given layout and container. */
export function useRenderBlock(layout: LayoutHints, container: ContainerContext): GlyphComponentProps["renderBlock"] {
  return useCallback(
    (block, index) => (
      <BlockRenderer key={textOf(block.id)} block={block} layout={layout} index={index} container={container} />
    ),
    [layout, container],
  );
}
