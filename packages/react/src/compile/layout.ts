import type { BlockLayoutOverride, LayoutHints } from "../document/ir.js";
import { isMapping } from "./yaml.js";

type Warn = (message: string) => void;

/** What one field must be, and its value if it is. */
type Rule = [expected: string, read: (value: unknown) => unknown];

const MAX_COLUMNS = 100;

/** Reads `layout:`, which is a mapping or just a mode. A bad field is reported and left out; the others hold. */
export function readLayout(value: unknown, warn: Warn): LayoutHints {
  const rules: Record<string, Rule> = {
    mode: oneOf("document", "dashboard", "presentation"),
    spacing: oneOf("compact", "normal", "relaxed"),
    columns: count(),
    maxWidth: ["a CSS length", (width) => css(typeof width === "number" ? `${width}px` : width)],
    blockLayout: ["a mapping of block ids", (places) => (isMapping(places) ? readPlaces(places, warn) : undefined)],
  };
  const given = typeof value === "string" ? { mode: value } : (value ?? {});
  return { mode: "document", spacing: "normal", ...readFields(given, "layout", rules, warn) };
}

function readPlaces(places: Record<string, unknown>, warn: Warn): Record<string, BlockLayoutOverride> {
  const line: Rule = ["a CSS grid line, such as 1 / 3", (value) => css(typeof value === "number" ? `${value}` : value)];
  const rules = { gridColumn: line, gridRow: line, span: count() };
  return Object.fromEntries(
    Object.entries(places).map(([id, place]) => [id, readFields(place, `layout.blockLayout.${id}`, rules, warn)]),
  );
}

function readFields(given: unknown, path: string, rules: Record<string, Rule>, warn: Warn): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  if (!isMapping(given)) {
    warn(`${path} must be a mapping, and is left out.`);
    return fields;
  }
  for (const [key, value] of Object.entries(given)) {
    const rule = Object.hasOwn(rules, key) ? rules[key] : undefined;
    const read = rule?.[1](value);
    if (read !== undefined) fields[key] = read;
    else if (rule) warn(`${path}.${key} must be ${rule[0]}, and is left out.`);
    else warn(`${path}.${key} is not known. The keys are ${Object.keys(rules).join(", ")}.`);
  }
  return fields;
}

function oneOf(...names: string[]): Rule {
  return [`one of ${names.join(", ")}`, (value) => names.find((name) => name === value)];
}

function count(): Rule {
  const read = (value: unknown): number | undefined => {
    const number = typeof value === "string" || typeof value === "number" ? Number(value) : 0;
    return Number.isInteger(number) && number >= 1 && number <= MAX_COLUMNS ? number : undefined;
  };
  return [`a whole number from 1 to ${MAX_COLUMNS}`, read];
}

/** One CSS value. Server rendering writes it into a `style` attribute, where a semicolon would begin another. */
function css(value: unknown): string | undefined {
  return typeof value === "string" && /^[\w .,%()*/+-]{1,200}$/.test(value) ? value : undefined;
}
