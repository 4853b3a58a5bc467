import type { ComponentType, ReactNode } from "react";
import type { BlockInteraction } from "../document/interaction.js";
import type { Block, LayoutHints, Reference } from "../document/ir.js";
import type { GlyphThemeContext } from "../theme/theme.js";

export type ContainerTier = "compact" | "standard" | "wide";

/** The room that a block has. A width of 0 means that it has not been measured. */
export interface ContainerContext {
  width: number;
  tier: ContainerTier;
}

/** What a built-in renderer or an override receives. */
export interface BlockProps {
  block: Block;
  layout: LayoutHints;
}

/** Renderers by block type. */
export type BlockOverrides = Partial<Record<string, ComponentType<BlockProps>>>;

/** What a registered component's `render` receives. */
export interface GlyphComponentProps<Data = unknown> {
  /** The block's data as the schema parsed it, or as it is if the schema refused it. */
  data: Data;
  block: Block;
  outgoingRefs: Reference[];
  incomingRefs: Reference[];
  /** Goes to the other end of a reference. */
  onNavigate: (ref: Reference) => void;
  theme: GlyphThemeContext;
  layout: LayoutHints;
  container: ContainerContext;
  renderBlock: (child: Block, index?: number) => ReactNode;
  /** Present only if the block is interactive and the application listens. */
  onInteraction?: (event: BlockInteraction) => void;
}

/** The part of a zod schema that the runtime needs. */
export interface ComponentSchema<Data = unknown> {
  parse(data: unknown): Data;
  safeParse(data: unknown): { success: boolean; data?: Data; error?: unknown };
}

/** A component that renders blocks of one `ui:` type. */
// biome-ignore lint/suspicious/noExplicitAny: one list holds definitions whose data differ.
export interface GlyphComponentDefinition<Data = any> {
  type: `ui:${string}`;
  schema: ComponentSchema<Data>;
  render: ComponentType<GlyphComponentProps<Data>>;
  /** Values for the component's own CSS variables, used where the theme has none. */
  themeDefaults?: Record<string, string>;
  /** Names of what the component needs, for its readers. The runtime loads nothing. */
  dependencies?: string[];
}
