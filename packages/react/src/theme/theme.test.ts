import { expect, test } from "vitest";
import { darkTheme } from "./dark.js";
import { lightTheme } from "./light.js";
import { createResolveVar, isDarkTheme, mergeThemeDefaults, resolveTheme } from "./resolve.js";

function luminance(hex) {
  const [r, g, b] = [1, 3, 5]
    .map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255)
    .map((c) => (c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r! + 0.7152 * g! + 0.0722 * b! + 0.05;
}

test.each([lightTheme, darkTheme])("text in the $name theme has a contrast of 4.5:1", (theme) => {
  const color = (name) => luminance(theme.variables[`--glyph-${name}`]!.replace("transparent", "#ffffff"));
  const names = Object.keys(theme.variables).map((name) => name.replace("--glyph-", ""));
  const inks = names.filter((name) => /^(text$|text-muted|heading|link|accent-hover|color-|palette-)/.test(name));
  const pairs = [
    ...inks.flatMap((ink) => ["bg", "surface", "surface-raised", "accent-subtle"].map((paper) => [ink, paper])),
    ...names.filter((name) => name.startsWith("code-t")).map((ink) => [ink, "code-bg"]),
    ["text-on-accent", "accent"],
    ["tooltip-text", "tooltip-bg"],
  ];
  expect(pairs).toHaveLength(96);
  expect(pairs.filter(([a, b]) => !(Math.max(color(a) / color(b), color(b) / color(a)) >= 4.5))).toEqual([]);
});

test("themes resolve, merge and look up", () => {
  const own = { name: "own", variables: { "--a": "1" } };
  expect(Object.keys(darkTheme.variables)).toEqual(Object.keys(lightTheme.variables));
  expect(resolveTheme()).toBe(lightTheme);
  expect(resolveTheme("dark")).toBe(darkTheme);
  expect(resolveTheme(own)).toBe(own);
  expect(() => resolveTheme("drak" as any)).toThrow(/not "drak"/);
  expect(mergeThemeDefaults(own, { "--a": "0", "--b": "2" }).variables).toEqual({ "--a": "1", "--b": "2" });
  expect(["--a", "--b", "constructor"].map(createResolveVar(own))).toEqual(["1", "", ""]);
});

test.each([
  ["x", "#123", true],
  ["dark", "#ffffff", false],
  ["x", "#7f7f7f", true],
  ["x", "#808080", false],
  ["My DARK", "white", true],
  ["x", "black", false],
])("a theme named %s on %s is dark: %s", (name, background, dark) =>
  expect(isDarkTheme({ name, variables: { "--glyph-bg": background } })).toBe(dark),
);
