import { type ReactNode, useSyncExternalStore } from "react";
import type { AnimationConfig } from "../animation/useAnimation.js";
import { ComponentRegistry } from "../registry/ComponentRegistry.js";
import type { BlockOverrides, GlyphComponentDefinition } from "../registry/definition.js";
import { resolveTheme } from "../theme/resolve.js";
import type { GlyphTheme, ThemeChoice } from "../theme/theme.js";
import type { RuntimeCallbacks } from "./context.js";
import { GlyphDocument, type GlyphDocumentProps } from "./GlyphDocument.js";
import { RuntimeProvider } from "./RuntimeProvider.js";

export interface GlyphRuntimeConfig extends RuntimeCallbacks {
  components?: readonly GlyphComponentDefinition[];
  overrides?: BlockOverrides;
  theme?: ThemeChoice;
  animation?: AnimationConfig;
}

export interface GlyphRuntime {
  /** Renders a document, with the provider built in. */
  GlyphDocument: (props: GlyphDocumentProps) => ReactNode;
  /** Adds or replaces a component, in mounted documents too. */
  registerComponent: (definition: GlyphComponentDefinition) => void;
  /** Changes the theme, of mounted documents too. */
  setTheme: (theme: ThemeChoice) => void;
}

/**
 * Makes a renderer of documents. Call it once, outside any component.
 *
 * @example
 * const { GlyphDocument, setTheme } = createGlyphRuntime({ components: builtinComponents });
 * const Reply = ({ markdown }) => <GlyphDocument ir={compile(markdown).ir} />;
 */
export function createGlyphRuntime(config: GlyphRuntimeConfig = {}): GlyphRuntime {
  const registry = new ComponentRegistry();
  registry.registerAll(config.components ?? []);
  registry.setOverrides(config.overrides ?? {});

  let theme = resolveTheme(config.theme);
  const listeners = new Set<() => void>();
  const getTheme = (): GlyphTheme => theme;
  const subscribe = (listener: () => void): (() => void) => {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  };

  // biome-ignore lint/correctness/noComponentHookFactories: a runtime is made once, and its component with it.
  function RuntimeDocument({ animation, ...props }: GlyphDocumentProps): ReactNode {
    return (
      <RuntimeProvider
        registry={registry}
        references={props.ir?.references}
        documentId={props.ir?.id}
        theme={useSyncExternalStore(subscribe, getTheme, getTheme)}
        onDiagnostic={config.onDiagnostic}
        onNavigate={config.onNavigate}
        onInteraction={config.onInteraction}
      >
        <GlyphDocument {...props} animation={{ ...config.animation, ...animation }} />
      </RuntimeProvider>
    );
  }

  return {
    GlyphDocument: RuntimeDocument,
    registerComponent: (definition) => registry.registerComponent(definition),
    setTheme(next) {
      theme = resolveTheme(next);
      for (const listener of [...listeners]) listener();
    },
  };
}
