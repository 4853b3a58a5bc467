import type { z } from "zod";
import { quickened } from "./compiled.js";
import { EarthCloudError } from "./errors.js";
import { limits } from "./limits.js";

type Path = readonly PropertyKey[];

const SHOWN_ISSUES = 5;

function field(path: Path): string {
  const steps = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key).slice(0, 64)}`));
  return path.length === 0 ? "The body" : `'${steps.join("").replace(/^\./, "").toWellFormed()}'`;
}

/** Whether `jsonFault` would find nothing. It keeps no path, which makes it several times as quick. */
function isJson(value: unknown, levels: number): boolean {
  if (typeof value === "string") return value.isWellFormed();
  if (typeof value === "number") return Number.isFinite(value);
  if (value === null || value === undefined || typeof value === "boolean") return true;
  if (typeof value !== "object" || levels === 0) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isJson(item, levels - 1)) return false;
  } else {
    const fields = value as Record<string, unknown>;
    for (const key in fields) if (!key.isWellFormed() || !isJson(fields[key], levels - 1)) return false;
  }
  return true;
}

/** Finds what could not be stored and hashed as JSON. Unknown fields are carried along, so they count too. */
function jsonFault(value: unknown, path: PropertyKey[]): string | undefined {
  if (typeof value === "string") {
    return value.isWellFormed() ? undefined : `${field(path)} holds a lone surrogate (half of a character).`;
  }
  if (typeof value === "number") return Number.isFinite(value) ? undefined : `${field(path)} must be a finite number.`;
  if (value === null || value === undefined || typeof value === "boolean") return undefined;
  if (typeof value !== "object") return `${field(path)} must be JSON, not a ${typeof value}.`;
  if (path.length >= limits.depth) return `${field(path.slice(0, 4))} is nested deeper than ${limits.depth} levels.`;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    path.push(key);
    const fault = jsonFault(key, path) ?? jsonFault((value as Record<PropertyKey, unknown>)[key], path);
    if (fault) return fault;
    path.pop();
  }
  return undefined;
}

function describe(issue: z.core.$ZodIssue, parent: Path = []): string {
  const path = [...parent, ...issue.path];
  const name = field(path);
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined && path.length > 0
        ? `Missing ${name} field.`
        : `${name} must be of type ${issue.expected}.`;
    case "too_big": {
      const unit = { string: " characters", array: " items" }[issue.origin as string] ?? "";
      return `${name} is over the limit of ${issue.maximum}${unit}.`;
    }
    case "too_small":
      return issue.origin === "string" ? `${name} must not be empty.` : `${name} is under the least, ${issue.minimum}.`;
    case "invalid_union": {
      // Of the forms that a value may take, explain the one whose type it has.
      const inner = issue.errors.flat().find((other) => other.code !== "invalid_type" || other.path.length > 0);
      return inner ? describe(inner, path) : `${name} has the wrong type.`;
    }
    default:
      return /^(must|needs) /.test(issue.message) ? `${name} ${issue.message}.` : `${name}: ${issue.message}.`;
  }
}

/**
 * Gives the value, typed, or throws `invalid_request` naming the fields at fault.
 * @example const request = validate(GlyphRequest, JSON.parse(line));
 */
export function validate<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const fault = isJson(value, limits.depth) ? undefined : jsonFault(value, []);
  if (fault) throw new EarthCloudError("invalid_request", fault);
  const result = quickened(schema).safeParse(value, { reportInput: true });
  if (result.success) return result.data;
  const faults = result.error.issues.slice(0, SHOWN_ISSUES).map((issue) => describe(issue));
  throw new EarthCloudError("invalid_request", [...new Set(faults)].join(" "));
}
