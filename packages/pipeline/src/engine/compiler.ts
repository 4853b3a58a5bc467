import { createHash } from "node:crypto";
import { type CacheStats, createScheduler, MemoryStore } from "@earthcloud/resilience";
import type { Operation } from "effection";
import { reasonOf } from "../calls/reason.js";
import { compileInThread } from "../compile-thread.js";
import type { Pace } from "../evaluation/pace.js";
import { restoreJson } from "../json/index.js";
import type { Module } from "../modules/module.js";
import { compileText } from "./formats.js";
import type { Compilation, Engine, EngineOptions } from "./types.js";

const HOUR = 3_600_000;
const THREADS = 2;
/** The sources of the kept programs have no more characters than this in all, since a graph is many times its source. */
const KEPT_CHARACTERS = 8_000_000;

function refusal(code: string, message: string): Compilation {
  const place = { span: { start: 0, end: 0 }, line: 1, column: 1 };
  return { diagnostics: [{ severity: "error", code, message, ...place, suggestions: [] }] };
}

const keyOf = (source: string): string => createHash("sha256").update(source, "utf16le").digest("base64");

/** Compiles either format, and keeps the programs used last. An engine's modules never change, so the text is the key. */
export function createCompiler(
  modules: readonly Module[],
  options: EngineOptions,
  pace: Pace,
): Pick<Engine, "compile" | "compileAside" | "compileStats"> {
  const maxSize = options.compileCacheSize ?? 100;
  const kept = new MemoryStore({ maxSize });
  /** The lengths of the sources compiled last, oldest first. */
  const lengths = new Map<string, number>();
  const threads = createScheduler({ maxConcurrency: THREADS });
  const recall = (key: string): Compilation | undefined => kept.get(key)?.value as Compilation | undefined;

  function keep(key: string, source: string, compilation: Compilation): Compilation {
    kept.set(key, compilation, HOUR);
    lengths.set(key, source.length);
    let total = 0;
    for (const [other, length] of [...lengths].reverse()) {
      if (kept.contains(other) && total + length <= KEPT_CHARACTERS) total += length;
      else if (lengths.delete(other)) kept.delete(other);
    }
    return compilation;
  }

  function* inThread(source: string): Operation<Compilation> {
    const { pipeline, diagnostics } = yield* compileInThread(source, modules, options);
    if (pipeline?.format !== "json") return { ...(pipeline && { pipeline }), diagnostics };
    const restoring = restoreJson(source, modules, options);
    for (let step = restoring.next(); ; step = restoring.next()) {
      if (step.done) return { pipeline: { ...pipeline, ...step.value }, diagnostics };
      if (pace.isDue()) yield* pace.turn();
    }
  }

  return {
    compile(source): Compilation {
      if (typeof source !== "string") return refusal("E020", "The source of a pipeline must be a string");
      try {
        const key = keyOf(source);
        return recall(key) ?? keep(key, source, compileText(source, modules, options));
      } catch (error) {
        return refusal("E900", `Internal error: ${reasonOf(error)}`);
      }
    },
    *compileAside(source): Operation<Compilation> {
      const key = keyOf(source);
      function* inTurn(): Operation<Compilation> {
        // Another caller may have compiled it while this one waited.
        return (kept.contains(key) && recall(key)) || keep(key, source, yield* inThread(source));
      }
      return recall(key) ?? (yield* threads.run(50, inTurn));
    },
    compileStats: (): CacheStats => kept.stats(),
  };
}
