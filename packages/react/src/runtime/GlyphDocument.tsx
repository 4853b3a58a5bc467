import { type ReactNode, useMemo } from "react";
import { type AnimationConfig, AnimationProvider } from "../animation/useAnimation.js";
import { useRenderBlock } from "../blocks/BlockRenderer.js";
import { ContainerMeasure } from "../container/ContainerMeasure.js";
import { useContainer } from "../container/tier.js";
import { DiagnosticsOverlay } from "../diagnostics/DiagnosticsOverlay.js";
import type { Diagnostic, GlyphDocumentIR } from "../document/ir.js";
import { objectsOf } from "../document/loose.js";
import { DashboardLayout } from "../layout/DashboardLayout.js";
import { DocumentLayout } from "../layout/DocumentLayout.js";
import { DEFAULT_LAYOUT, LayoutProvider } from "../layout/LayoutProvider.js";
import { PresentationLayout } from "../layout/PresentationLayout.js";
import { SlugsContext, slugHeadings } from "../markdown/slug.js";
import { useRuntime } from "./context.js";

export interface GlyphDocumentProps {
  ir: GlyphDocumentIR;
  className?: string;
  animation?: AnimationConfig;
  /** Shown in an overlay. */
  diagnostics?: Diagnostic[];
}

/**
 * Renders a document in the layout that it asks for. It needs a `RuntimeProvider`.
 *
 * @example
 * const { ir, diagnostics } = compile("# 你好");
 * <GlyphDocument ir={ir} diagnostics={diagnostics} animation={{ enabled: false }} />
 */
export function GlyphDocument({ ir, className, animation, diagnostics }: GlyphDocumentProps): ReactNode {
  useRuntime();
  if (!Array.isArray(ir?.blocks)) {
    throw new TypeError(
      "<GlyphDocument> needs a document with a list of blocks as `ir`, such as compile(markdown).ir.",
    );
  }
  const [container, onMeasure] = useContainer();
  const blocks = objectsOf(ir.blocks);
  const slugs = useMemo(() => slugHeadings(ir.blocks), [ir.blocks]);
  const layout = ir.layout ?? DEFAULT_LAYOUT;
  const Layout =
    layout.mode === "dashboard"
      ? DashboardLayout
      : layout.mode === "presentation"
        ? PresentationLayout
        : DocumentLayout;
  const renderBlock = useRenderBlock(layout, container);
  return (
    <AnimationProvider config={animation}>
      <LayoutProvider layout={layout}>
        <SlugsContext.Provider value={slugs}>
          <div className={className} data-glyph-document={ir.id}>
            <ContainerMeasure onMeasure={onMeasure}>
              <Layout blocks={blocks} layout={layout} renderBlock={renderBlock} />
            </ContainerMeasure>
            {diagnostics && <DiagnosticsOverlay diagnostics={diagnostics} />}
          </div>
        </SlugsContext.Provider>
      </LayoutProvider>
    </AnimationProvider>
  );
}
