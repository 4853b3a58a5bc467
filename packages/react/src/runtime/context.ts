import { createContext, useContext } from "react";
import type { InteractionEvent } from "../document/interaction.js";
import type { Block, Diagnostic, Reference } from "../document/ir.js";
import type { ComponentRegistry } from "../registry/ComponentRegistry.js";
import type { GlyphThemeContext } from "../theme/theme.js";

/** How a document reports to the application. */
export interface RuntimeCallbacks {
  onDiagnostic?: (diagnostic: Diagnostic) => void;
  onNavigate?: (ref: Reference, targetBlock: Block) => void;
  onInteraction?: (event: InteractionEvent) => void;
}

export interface RuntimeContextValue extends RuntimeCallbacks {
  registry: ComponentRegistry;
  references: Reference[];
  documentId: string;
  theme: GlyphThemeContext;
  onDiagnostic: (diagnostic: Diagnostic) => void;
  onNavigate: (ref: Reference, targetBlock: Block) => void;
}

export const RuntimeContext = /* @__PURE__ */ createContext<RuntimeContextValue | undefined>(undefined);

/**
 * What the nearest `RuntimeProvider` was given. Throws outside one.
 *
 * @example
 * const { documentId, onDiagnostic } = useRuntime();
 */
export function useRuntime(): RuntimeContextValue {
  const runtime = useContext(RuntimeContext);
  if (!runtime)
    throw new Error("useRuntime() must be used within a <RuntimeProvider>. createGlyphRuntime() has one built in.");
  return runtime;
}
