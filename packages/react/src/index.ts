export type { GlyphBlock } from "@earthcloud/glyphir";
export { type AnimationConfig, type AnimationState, useAnimation } from "./animation/useAnimation.js";
export { useBlockAnimation } from "./animation/useBlockAnimation.js";
export { BlockRenderer, type BlockRendererProps } from "./blocks/BlockRenderer.js";
export { ErrorBoundary } from "./blocks/ErrorBoundary.js";
export { FallbackRenderer } from "./blocks/FallbackRenderer.js";
export { type CompileResult, compile } from "./compile/index.js";
export {
  Canonical,
  IntentBars,
  RouteCard,
  SlotText,
  ToneTags,
  Translations,
  TurnCard,
  type TurnRecord,
  Warnings,
} from "./components/index.js";
export { ContainerMeasure } from "./container/ContainerMeasure.js";
export { resolveTier } from "./container/tier.js";
export { blockToDocument, builtinComponents, trailToDocument } from "./conversation/index.js";
export { BlockDiagnosticIndicator } from "./diagnostics/BlockDiagnosticIndicator.js";
export { DiagnosticsOverlay } from "./diagnostics/DiagnosticsOverlay.js";
export type { BlockInteraction, InteractionEvent } from "./document/interaction.js";
export type {
  Block,
  BlockLayoutOverride,
  BlockquoteData,
  BlockType,
  CodeData,
  Diagnostic,
  DocumentMetadata,
  GlyphDocumentIR,
  GlyphIR,
  HeadingData,
  HtmlData,
  ImageData,
  InlineNode,
  LayoutHints,
  ListData,
  ListItemData,
  ParagraphData,
  Reference,
  ReferenceType,
  SourcePoint,
  SourcePosition,
  StandardBlockType,
} from "./document/ir.js";
export { debounceInteractions } from "./interaction/debounce.js";
export { DashboardLayout } from "./layout/DashboardLayout.js";
export { DocumentLayout } from "./layout/DocumentLayout.js";
export type { LayoutProps } from "./layout/hints.js";
export { LayoutProvider, useLayout } from "./layout/LayoutProvider.js";
export { PresentationLayout } from "./layout/PresentationLayout.js";
export { builtInRenderers } from "./markdown/builtInRenderers.js";
export { GlyphCodeBlock } from "./markdown/GlyphCodeBlock.js";
export { InlineRenderer } from "./markdown/InlineRenderer.js";
export { GlyphImage, GlyphRawHtml, GlyphThematicBreak } from "./markdown/media-blocks.js";
export { GlyphBlockquote, GlyphHeading, GlyphList, GlyphParagraph } from "./markdown/text-blocks.js";
export { ReferenceIndicator } from "./references/ReferenceIndicator.js";
export { useNavigation } from "./references/useNavigation.js";
export { useReferences } from "./references/useReferences.js";
export { ComponentRegistry } from "./registry/ComponentRegistry.js";
export type {
  BlockOverrides,
  BlockProps,
  ComponentSchema,
  ContainerContext,
  ContainerTier,
  GlyphComponentDefinition,
  GlyphComponentProps,
} from "./registry/definition.js";
export { type RuntimeContextValue, useRuntime } from "./runtime/context.js";
export { createGlyphRuntime, type GlyphRuntime, type GlyphRuntimeConfig } from "./runtime/createGlyphRuntime.js";
export { GlyphDocument, type GlyphDocumentProps } from "./runtime/GlyphDocument.js";
export { RuntimeProvider, type RuntimeProviderProps } from "./runtime/RuntimeProvider.js";
export { SSRPlaceholder } from "./server/SSRPlaceholder.js";
export { useIsClient } from "./server/useIsClient.js";
export { darkTheme } from "./theme/dark.js";
export { lightTheme } from "./theme/light.js";
export { createResolveVar, isDarkTheme, mergeThemeDefaults, resolveTheme } from "./theme/resolve.js";
export { ThemeProvider, type ThemeProviderProps, useGlyphTheme } from "./theme/ThemeProvider.js";
export type { GlyphTheme, GlyphThemeContext, ThemeChoice } from "./theme/theme.js";
