export type { GlyphIR as GlyphBlock } from "@earthcloud/glyphir";
export type * from "./document/interaction.js";
export type * from "./document/ir.js";
export type * from "./registry/definition.js";
export { darkTheme } from "./theme/dark.js";
export { lightTheme } from "./theme/light.js";
export { createResolveVar, isDarkTheme, mergeThemeDefaults, resolveTheme } from "./theme/resolve.js";
export { ThemeProvider, type ThemeProviderProps, useGlyphTheme } from "./theme/ThemeProvider.js";
export type * from "./theme/theme.js";
