import { hashOf } from "@earthcloud/pipeline-lang";
import { type CacheStats, createScheduler, MemoryStore } from "@earthcloud/resilience";
import { type Operation, race, sleep } from "effection";
import { reasonOf } from "../../calls/reason.js";
import { compileInThread } from "../../compile-thread.js";
import { compilationOf, isJson } from "../../engine/compiler.js";
import type { Compilation, Engine } from "../../engine/types.js";
import { PipelineError } from "../contract/error.js";

/** Sources of more characters than this do not compile in one piece on the event loop. */
export const LARGE = 16_000;
const LARGE_KEPT = 4;
const LARGE_AT_ONCE = 2;
const HOUR = 3_600_000;

export interface Compiler {
  /** Throws `PipelineError` if it takes too long. */
  compile(source: string): Operation<Compilation>;
  /** Of the large sources; the engine counts the others. */
  stats(): CacheStats;
}

function failure(message: string): PipelineError {
  return new PipelineError("InternalError", message, { success: false, error: message });
}

/** Compiles within a time limit, and without holding up other requests. */
export function createCompiler(engine: Engine, timeoutMs: number): Compiler {
  const kept = new MemoryStore({ maxSize: LARGE_KEPT });
  const turns = createScheduler({ maxConcurrency: LARGE_AT_ONCE });
  const timedOut = (): PipelineError => failure(`Compilation timed out after ${timeoutMs} ms`);

  function* compileLarge(source: string, key: string): Operation<Compilation> {
    // Another caller may have compiled it while this one waited for its turn.
    if (kept.contains(key)) return kept.get(key)?.value as Compilation;
    try {
      const compilation = isJson(source)
        ? engine.compile(source)
        : compilationOf(yield* compileInThread(source, engine.modules));
      kept.set(key, compilation, HOUR);
      return compilation;
    } catch (error) {
      throw failure(`Compilation failed: ${reasonOf(error)}`);
    }
  }

  function* deadline(): Operation<never> {
    yield* sleep(timeoutMs);
    throw timedOut();
  }

  return {
    *compile(source): Operation<Compilation> {
      if (source.length <= LARGE) return engine.compile(source);
      const key = hashOf(source);
      const known = kept.get(key)?.value as Compilation | undefined;
      return known ?? (yield* race([turns.run(50, () => compileLarge(source, key)), deadline()]));
    },
    stats: () => kept.stats(),
  };
}
