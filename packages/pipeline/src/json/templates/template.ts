import { checkSize, isObject, mapFields, type Path, textOf } from "../data.js";
import type { Reference } from "./reference.js";

/** A config value with its `{{…}}` found. That happens once, when compiling, so data is never taken for a template. */
export type Template =
  | { kind: "constant"; value: unknown }
  | { kind: "whole"; reference: Reference }
  | { kind: "text"; parts: (string | Reference)[] }
  | { kind: "list"; items: Template[] }
  | { kind: "object"; fields: Record<string, Template> };

/** Writes a value into text, knowing all that stands before it and the written text just after it. */
export type Splice = (value: unknown, before: string, after: string) => string;

type Read = (text: string, path: Path) => Reference | undefined;

export function parseTemplate(value: unknown, path: Path, read: Read): Template {
  if (typeof value === "string") return parseText(value, path, read);
  if (Array.isArray(value)) {
    const items = value.map((item, index) => parseTemplate(item, [...path, index], read));
    if (!items.every(isConstant)) return { kind: "list", items };
  } else if (isObject(value)) {
    const fields = mapFields(value, (field, key) => parseTemplate(field, [...path, key], read));
    if (!Object.values(fields).every(isConstant)) return { kind: "object", fields };
  }
  return { kind: "constant", value };
}

function isConstant(template: Template): boolean {
  return template.kind === "constant";
}

function parseText(text: string, path: Path, read: Read): Template {
  const parts = text
    .split(/(\{\{[^{}]*\}\})/)
    .map((piece, index) => (index % 2 === 1 ? (read(piece.slice(2, -2).trim(), path) ?? piece) : piece))
    .filter((part) => part !== "");
  if (parts.every((part) => typeof part === "string")) return { kind: "constant", value: text };
  const [first] = parts;
  return parts.length === 1 && typeof first === "object"
    ? { kind: "whole", reference: first }
    : { kind: "text", parts };
}

/** A constant is copied, so that nothing done to a result reaches the next run. */
export function fill(template: Template, lookUp: (reference: Reference) => unknown, splice: Splice = textOf): unknown {
  switch (template.kind) {
    case "constant":
      return typeof template.value === "object" ? structuredClone(template.value) : template.value;
    case "whole":
      return lookUp(template.reference);
    case "list":
      return template.items.map((item) => fill(item, lookUp));
    case "object":
      return mapFields(template.fields, (field) => fill(field, lookUp));
    case "text": {
      let text = "";
      for (const [index, part] of template.parts.entries()) {
        const next = template.parts[index + 1];
        text += typeof part === "string" ? part : splice(lookUp(part), text, typeof next === "string" ? next : "");
        checkSize(text.length);
      }
      return text;
    }
  }
}
