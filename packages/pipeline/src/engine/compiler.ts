import { createHash } from "node:crypto";
import { type CompileResult, compile } from "@earthcloud/pipeline-lang";
import { type CacheStats, MemoryStore } from "@earthcloud/resilience";
import { reasonOf } from "../calls/reason.js";
import { compileJson } from "../json/index.js";
import type { Module } from "../modules/module.js";
import type { Compilation, Engine, EngineOptions } from "./types.js";

const HOUR = 3_600_000;

export const isJson = (source: string): boolean => /^\s*\{/.test(source);

export function compilationOf({ graph, diagnostics, structuralHash, syntacticHash }: CompileResult): Compilation {
  if (!graph || !structuralHash) return { diagnostics };
  return { pipeline: { format: "cst", graph, structuralHash, syntacticHash }, diagnostics };
}

function compileText(source: string, modules: readonly Module[], options: EngineOptions): Compilation {
  return isJson(source) ? compileJson(source, modules, options) : compilationOf(compile(source, modules));
}

function refusal(code: string, message: string): Compilation {
  const place = { span: { start: 0, end: 0 }, line: 1, column: 1 };
  return { diagnostics: [{ severity: "error", code, message, ...place, suggestions: [] }] };
}

/** Compiles either format, and keeps the programs used last. An engine's modules never change, so the text is the key. */
export function createCompiler(
  modules: readonly Module[],
  options: EngineOptions,
): Pick<Engine, "compile" | "compileStats"> {
  const kept = new MemoryStore({ maxSize: options.compileCacheSize ?? 100 });

  function recall(source: string): Compilation {
    const key = createHash("sha256").update(source, "utf16le").digest("base64");
    const entry = kept.get(key);
    if (entry) return entry.value as Compilation;
    const compilation = compileText(source, modules, options);
    kept.set(key, compilation, HOUR);
    return compilation;
  }

  return {
    compile(source): Compilation {
      if (typeof source !== "string") return refusal("E020", "The source of a pipeline must be a string");
      try {
        return recall(source);
      } catch (error) {
        return refusal("E900", `Internal error: ${reasonOf(error)}`);
      }
    },
    compileStats: (): CacheStats => kept.stats(),
  };
}
