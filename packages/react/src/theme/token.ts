import { lightTheme } from "./light.js";

/** A CSS reference to `--glyph-NAME` that falls back on the light theme, for what may have no provider. */
export function token(name: string): string {
  const variable = `--glyph-${name}`;
  return `var(${variable}, ${lightTheme.variables[variable]})`;
}
