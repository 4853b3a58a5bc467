import { type ReactNode, Suspense } from "react";
import { useReport } from "../diagnostics/useReport.js";
import type { Block } from "../document/ir.js";
import { textOf } from "../document/loose.js";
import { findBuiltIn, findFault } from "../markdown/builtInRenderers.js";
import type { GlyphComponentProps } from "../registry/definition.js";
import { useRegistered } from "../registry/useRegistered.js";
import { useRuntime } from "../runtime/context.js";
import { ComponentBlock } from "./ComponentBlock.js";
import { ErrorBoundary } from "./ErrorBoundary.js";
import { FallbackRenderer } from "./FallbackRenderer.js";
import { FailureNotice, failureDiagnostic, Notice } from "./Notice.js";

/** Shows and reports a fault that was found without throwing, which works on a server too. */
export function FaultyBlock({ block, reason }: { block: Block; reason: string }): ReactNode {
  const failure = { blockId: textOf(block.id), blockType: textOf(block.type), reason };
  useReport({ ...failureDiagnostic(failure), position: block.position }, useRuntime().onDiagnostic);
  return <FailureNotice {...failure} />;
}

/** Renders a block with its override, its component, its built-in renderer or the fallback, in that order. */
export function BlockContent(
  props: Pick<GlyphComponentProps, "block" | "layout" | "container" | "renderBlock">,
): ReactNode {
  const { block, layout } = props;
  const type = textOf(block.type);
  const { registry, onDiagnostic } = useRuntime();
  const Override = useRegistered(registry, () => registry.getOverride(type));
  const definition = useRegistered(registry, () => registry.getRenderer(type));
  const custom = Override ? (
    <Override block={block} layout={layout} />
  ) : (
    definition && <ComponentBlock {...props} definition={definition} />
  );

  // A server has no error boundaries, but it writes a Suspense fallback in place of what throws.
  // Built-in renderers are checked beforehand instead, since a stream may need a script to show Suspense content.
  return (
    <ErrorBoundary
      blockId={textOf(block.id)}
      blockType={type}
      onDiagnostic={onDiagnostic}
      resetKeys={[block, Override, definition]}
    >
      {custom ? (
        <Suspense fallback={<Notice>{`This ${type} block is not ready to be shown.`}</Notice>}>{custom}</Suspense>
      ) : (
        <StandardBlock block={block} layout={layout} />
      )}
    </ErrorBoundary>
  );
}

function StandardBlock({ block, layout }: Pick<GlyphComponentProps, "block" | "layout">): ReactNode {
  const Renderer = findBuiltIn(textOf(block.type));
  if (!Renderer) return <FallbackRenderer block={block} />;
  const fault = findFault(block);
  return fault ? <FaultyBlock block={block} reason={fault} /> : <Renderer block={block} layout={layout} />;
}
