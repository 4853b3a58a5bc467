import type { Span } from "../graph/graph.js";
import { briefType } from "../types/print.js";
import type { Program } from "./program.js";

/** A declaration that has a name. */
export interface OutlineEntry {
  kind: "input" | "assignment" | "output" | "type" | "use";
  name: string;
  type?: string;
  span: Span;
  nameSpan: Span;
}

export function outline(program: Program): OutlineEntry[] {
  return program.declarations.flatMap((declaration) => {
    if (declaration.kind === "unknown") return [];
    const name = declaration.kind === "use" ? declaration.alias : declaration.name;
    if (!name?.text) return [];
    const target = program.targets.get(name.span.start);
    const isWhole = declaration.kind !== "output" || !declaration.projection;
    const type = isWhole && target && "name" in target && target.type ? briefType(target.type) : undefined;
    return [{ kind: declaration.kind, name: name.text, type, span: declaration.span, nameSpan: name.span }];
  });
}
