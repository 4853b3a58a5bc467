/** A name and CSS variables. A custom theme may set only some of the variables. */
export interface GlyphTheme {
  name: string;
  variables: Record<string, string>;
}

/** A theme, or the name of a built-in one. */
export type ThemeChoice = "light" | "dark" | GlyphTheme;

/** The theme as components see it. */
export interface GlyphThemeContext {
  name: string;
  isDark: boolean;
  /** The value of a variable such as `--glyph-text`, or `""` if there is none. */
  resolveVar: (name: string) => string;
}
