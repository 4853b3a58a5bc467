import { darkTheme } from "./dark.js";
import { lightTheme } from "./light.js";
import type { GlyphTheme, ThemeChoice } from "./theme.js";

/**
 * The theme that a name stands for, light by default. An object is returned as it is.
 *
 * @example
 * resolveTheme("dark") === darkTheme; // true
 */
export function resolveTheme(theme?: ThemeChoice): GlyphTheme {
  if (theme === undefined || theme === null || theme === "light") return lightTheme;
  if (theme === "dark") return darkTheme;
  if (typeof theme.variables !== "object" || theme.variables === null) {
    const given = typeof theme === "string" ? `, not "${theme}"` : "";
    throw new TypeError(`A theme is "light", "dark" or { name, variables }${given}.`);
  }
  return theme;
}

/**
 * A new theme with `defaults` in its gaps.
 *
 * @example
 * mergeThemeDefaults(lightTheme, { "--glyph-map-water": "#cde" });
 */
export function mergeThemeDefaults(theme: GlyphTheme, defaults: Record<string, string>): GlyphTheme {
  return { ...theme, variables: { ...defaults, ...theme.variables } };
}

/**
 * A lookup of the theme's variables, which gives `""` for one that it lacks.
 *
 * @example
 * createResolveVar(darkTheme)("--glyph-bg"); // "#0a0e1a"
 */
export function createResolveVar({ variables }: GlyphTheme): (name: string) => string {
  return (name) => (Object.hasOwn(variables, name) ? (variables[name] ?? "") : "");
}

/**
 * Whether a theme is dark: by the brightness of `--glyph-bg` if that is `#rgb` or `#rrggbb`, and
 * otherwise by whether its name holds "dark".
 *
 * @example
 * isDarkTheme({ name: "night", variables: { "--glyph-bg": "#123" } }); // true
 */
export function isDarkTheme(theme: GlyphTheme): boolean {
  const background = theme.variables["--glyph-bg"]?.trim() ?? "";
  const digits = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(background)?.[1];
  if (!digits) return /dark/i.test(theme.name);
  const hex = digits.length === 3 ? digits.replace(/./g, "$&$&") : digits;
  const channel = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16);
  return (0.2126 * channel(0) + 0.7152 * channel(2) + 0.0722 * channel(4)) / 255 < 0.5;
}
