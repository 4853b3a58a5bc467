import { compile } from "@earthcloud/pipeline-lang";
import { compileJson } from "../json/index.js";
import type { Module } from "../modules/module.js";
import type { Compilation, EngineOptions } from "./types.js";

/** Text that begins with `{` is a JSON pipeline, and any other is a `.cst` program. */
export function compileText(source: string, modules: readonly Module[], options: EngineOptions): Compilation {
  if (/^\s*\{/.test(source)) return compileJson(source, modules, options);
  const { graph, diagnostics, structuralHash, syntacticHash } = compile(source, modules);
  if (!graph || !structuralHash) return { diagnostics };
  return { pipeline: { format: "cst", graph, structuralHash, syntacticHash }, diagnostics };
}
