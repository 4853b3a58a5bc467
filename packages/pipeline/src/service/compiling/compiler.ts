import { type Operation, race, sleep } from "effection";
import { reasonOf } from "../../calls/reason.js";
import type { Compilation, Engine } from "../../engine/types.js";
import { PipelineError } from "../contract/error.js";

/** Sources of more characters than this compile in a thread. */
const LARGE = 16_000;

export interface Compiler {
  /** Throws `PipelineError` if it takes too long, or too much memory. */
  compile(source: string): Operation<Compilation>;
}

/** Compiles within a time limit, and without holding up other requests. */
export function createCompiler(engine: Engine, timeoutMs: number): Compiler {
  function* aside(source: string): Operation<Compilation | string> {
    try {
      return yield* engine.compileAside(source);
    } catch (error) {
      return `Compilation failed: ${reasonOf(error)}`;
    }
  }

  function* deadline(): Operation<string> {
    yield* sleep(timeoutMs);
    return `Compilation timed out after ${timeoutMs} ms`;
  }

  return {
    *compile(source): Operation<Compilation> {
      if (source.length <= LARGE) return engine.compile(source);
      const ending = yield* race([aside(source), deadline()]);
      if (typeof ending !== "string") return ending;
      throw new PipelineError("InternalError", ending, { success: false, error: ending });
    },
  };
}
