import { type CSSProperties, createContext, type ReactNode, type Ref, useContext, useMemo } from "react";
import { darkTheme } from "./dark.js";
import { lightTheme } from "./light.js";
import { createResolveVar, isDarkTheme, mergeThemeDefaults, resolveTheme } from "./resolve.js";
import type { GlyphThemeContext, ThemeChoice } from "./theme.js";

const ThemeContext = /* @__PURE__ */ createContext<GlyphThemeContext | undefined>(undefined);

export interface ThemeProviderProps {
  theme?: ThemeChoice;
  className?: string;
  style?: CSSProperties;
  children?: ReactNode;
}

/**
 * Sets a theme's variables on a wrapper, with the gaps of a partial theme filled from the light or
 * the dark one.
 *
 * @example
 * <ThemeProvider theme="dark"><IntentBars intent={block.intent} /></ThemeProvider>
 */
export function ThemeProvider(props: ThemeProviderProps): ReactNode {
  return <ThemeScope {...props} />;
}

/** A `ThemeProvider` that also takes components' defaults, which yield to every theme's values. */
export function ThemeScope({
  theme,
  defaults,
  wrapper,
  className,
  style,
  children,
}: ThemeProviderProps & { defaults?: Record<string, string>; wrapper?: Ref<HTMLDivElement> }): ReactNode {
  const { context, paint } = useMemo(() => {
    const chosen = resolveTheme(theme);
    const isDark = isDarkTheme(chosen);
    const builtIn = isDark ? darkTheme : lightTheme;
    const full = mergeThemeDefaults(chosen, { ...defaults, ...builtIn.variables });
    return {
      context: { name: chosen.name, isDark, resolveVar: createResolveVar(full) },
      paint: {
        ...full.variables,
        colorScheme: isDark ? "dark" : "light",
        background: "var(--glyph-bg)",
        color: "var(--glyph-text)",
        fontFamily: "var(--glyph-font-body)",
      },
    };
  }, [theme, defaults]);
  return (
    <ThemeContext.Provider value={context}>
      <div ref={wrapper} data-glyph-theme={context.name} className={className} style={{ ...paint, ...style }}>
        {children}
      </div>
    </ThemeContext.Provider>
  );
}

/**
 * The nearest theme. Throws outside a `ThemeProvider` or a `RuntimeProvider`.
 *
 * @example
 * const stroke = useGlyphTheme().resolveVar("--glyph-accent");
 */
export function useGlyphTheme(): GlyphThemeContext {
  const theme = useContext(ThemeContext);
  if (!theme) {
    throw new Error("useGlyphTheme() must be used within a <ThemeProvider> or <RuntimeProvider>.");
  }
  return theme;
}
