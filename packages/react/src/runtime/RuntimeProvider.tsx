import { type ReactNode, useMemo, useState } from "react";
import type { Reference } from "../document/ir.js";
import { createStage, StageContext } from "../references/stage.js";
import { indexReferences, ReferencesContext } from "../references/useReferences.js";
import type { ComponentRegistry } from "../registry/ComponentRegistry.js";
import { useRegistered } from "../registry/useRegistered.js";
import { type ThemeProviderProps, ThemeScope, useGlyphTheme } from "../theme/ThemeProvider.js";
import { type RuntimeCallbacks, RuntimeContext } from "./context.js";

export interface RuntimeProviderProps extends ThemeProviderProps, RuntimeCallbacks {
  registry: ComponentRegistry;
  references?: Reference[];
  documentId?: string;
}

const NO_REFERENCES: Reference[] = [];

function ignore(): void {}

/**
 * Gives the documents and blocks inside it their components, references, theme and callbacks.
 *
 * @example
 * <RuntimeProvider registry={registry} references={ir.references} documentId={ir.id} theme="dark">
 *   <GlyphDocument ir={ir} />
 * </RuntimeProvider>
 */
export function RuntimeProvider({ theme, className, style, ...rest }: RuntimeProviderProps): ReactNode {
  const defaults = useRegistered(rest.registry, () => rest.registry.getThemeDefaults());
  const [stage] = useState(createStage);
  return (
    <ThemeScope theme={theme} defaults={defaults} className={className} style={style} wrapper={stage.root}>
      <StageContext.Provider value={stage}>
        <ThemedRuntime {...rest} />
      </StageContext.Provider>
    </ThemeScope>
  );
}

function ThemedRuntime({
  registry,
  references = NO_REFERENCES,
  documentId = "",
  onDiagnostic = ignore,
  onNavigate = ignore,
  onInteraction,
  children,
}: RuntimeProviderProps): ReactNode {
  const theme = useGlyphTheme();
  const byBlock = useMemo(() => indexReferences(references), [references]);
  const runtime = useMemo(
    () => ({ registry, references, documentId, theme, onDiagnostic, onNavigate, onInteraction }),
    [registry, references, documentId, theme, onDiagnostic, onNavigate, onInteraction],
  );
  return (
    <RuntimeContext.Provider value={runtime}>
      <ReferencesContext.Provider value={byBlock}>{children}</ReferencesContext.Provider>
    </RuntimeContext.Provider>
  );
}
