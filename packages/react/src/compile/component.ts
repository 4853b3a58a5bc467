import type { Code } from "mdast";
import type { Reference, ReferenceType } from "../document/ir.js";
import type { Compilation } from "./context.js";
import { isMapping } from "./yaml.js";

const REFERENCE_TYPE = /^(?:navigates-to|details|depends-on|data-source|custom:.+)$/;

export function isComponent(node: Code): boolean {
  return /^ui:./.test(node.lang ?? "");
}

/** Compiles a `ui:name` fence. One whose body cannot be read stays a code block, which carries the error. */
export function addComponent(node: Code, compilation: Compilation): void {
  const { position, value } = node;
  const type = String(node.lang);
  const result = compilation.yaml.read(value);
  const body = "value" in result ? (result.value ?? {}) : undefined;
  if (!isMapping(body)) {
    const cause = "error" in result ? result.error : "it must be a mapping of keys to values";
    const message = `The YAML of ${type} cannot be read: ${cause}.`;
    const diagnostics = [compilation.report("error", "YAML_PARSE_ERROR", message, position, "parser")];
    compilation.block("code", { value, language: "yaml", meta: type }, position, { diagnostics });
    return;
  }

  const warn = (message: string): void => void compilation.report("warning", "COMPONENT_INVALID", message, position);
  const { "glyph-id": name, refs, interactive, ...data } = body;
  const id = textOf(name);
  if (name !== undefined && id === undefined) warn(`The glyph-id of ${type} must be text.`);
  if (interactive !== undefined && typeof interactive !== "boolean") warn(`"interactive" must be true or false.`);
  const block = compilation.block(type, data, position, {
    ...(id !== undefined && { id }),
    ...(interactive === true && { metadata: { interactive } }),
  });
  for (const entry of [refs ?? []].flat()) {
    const reference = readReference(isMapping(entry) ? entry : { target: entry }, warn);
    if (reference) compilation.links.push({ from: block, reference, position });
  }
}

function readReference(
  entry: Record<string, unknown>,
  warn: (message: string) => void,
): Omit<Reference, "id" | "sourceBlockId"> | undefined {
  const target = textOf(entry.target ?? entry.targetBlockId);
  if (target === undefined) {
    warn(`Each of "refs" needs a "target": the id of a block.`);
    return undefined;
  }
  let type = textOf(entry.type) ?? "navigates-to";
  if (!REFERENCE_TYPE.test(type)) {
    warn(`"${type}" is not a type of reference, and is read as "custom:${type}".`);
    type = `custom:${type}`;
  }
  const texts = ["label", "sourceAnchor", "targetAnchor"].map((key) => [key, textOf(entry[key])]);
  return {
    type: type as ReferenceType,
    targetBlockId: target.replace(/^#glyph:/, ""),
    ...Object.fromEntries(texts.filter(([, text]) => text !== undefined)),
    ...(entry.bidirectional === true && { bidirectional: true }),
  };
}

function textOf(value: unknown): string | undefined {
  return (typeof value === "string" || typeof value === "number" ? String(value).trim() : "") || undefined;
}
