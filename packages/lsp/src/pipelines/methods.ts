import { action, type Operation, race, type Scope } from "effection";
import {
  type CancellationToken,
  type Connection,
  LSPErrorCodes,
  ResponseError,
  type TextDocuments,
} from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import type { z } from "zod";
import { structureOf } from "../graph/structure.js";
import { visualizationOf } from "../graph/visualization.js";
import type { PipelinePort } from "../port.js";
import { RUNS, TRACES } from "../session/limits.js";
import type { ofDocument, ofDrawing, ofRun, ofSession } from "../session/params.js";
import { SteppingSessions } from "../stepping/sessions.js";
import { type Compiled, compileDocument, type Failure, failure } from "./compiled.js";
import { inputSchemaOf } from "./input-schema.js";
import { type Job, runJob } from "./run.js";
import { Trace } from "./trace.js";

export interface Surroundings {
  documents: TextDocuments<TextDocument>;
  port: PipelinePort;
  mayRun(): boolean;
  /** Owns the runs. */
  scope: Scope;
}

const FORBIDDEN = "Forbidden: running a pipeline needs an API key with the Execute role";

function cancellation(token: CancellationToken): Operation<object> {
  return action((resolve) => {
    const cancelled = (): void => resolve(new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled."));
    const listening = token.onCancellationRequested(cancelled);
    return () => listening.dispose();
  });
}

/** Answers the `constellation/*` requests, whose params have been checked already. */
export function registerPipelineMethods(
  connection: Connection,
  { documents, port, mayRun, scope }: Surroundings,
): void {
  const traces: Trace[] = [];
  const stepping = new SteppingSessions(scope);
  let running = 0;

  function reading<Params extends { uri: string }>(
    name: string,
    answer: (compiled: Compiled, params: Params) => object,
  ): void {
    connection.onRequest(`constellation/${name}`, (params: Params) => {
      const compiled = compileDocument(params.uri, documents, port);
      return "error" in compiled ? compiled : answer(compiled, params);
    });
  }

  function guarded<Params>(name: string, answer: (params: Params) => Operation<object>): void {
    connection.onRequest(`constellation/${name}`, async (params: Params, token: CancellationToken) =>
      mayRun() ? await scope.run(() => race([cancellation(token), answer(params)])) : failure(FORBIDDEN),
    );
  }

  function jobOf({ uri, inputs }: z.output<typeof ofRun>): Job | Failure {
    const compiled = compileDocument(uri, documents, port);
    if ("error" in compiled) return compiled;
    const trace = new Trace(compiled.pipeline);
    if (traces.push(trace) > TRACES) traces.shift();
    return { port, compiled, inputs: inputs ?? {}, trace };
  }

  reading<z.output<typeof ofDocument>>("getInputSchema", inputSchemaOf);
  reading<z.output<typeof ofDocument>>("getDagStructure", ({ pipeline }) => ({
    success: true,
    dag: structureOf(pipeline.graph),
  }));
  reading<z.output<typeof ofDrawing>>("getDagVisualization", (compiled, { direction, executionId }) => {
    const hash = compiled.pipeline.structuralHash;
    const trace = traces.find((one) => one.executionId === executionId && one.pipeline.structuralHash === hash);
    return { success: true, dag: visualizationOf(compiled, direction ?? "TB", trace) };
  });
  connection.onRequest("constellation/getCacheStats", () => {
    const { hits, misses, evictions, entries } = port.compileStats();
    const hitRate = hits / (hits + misses || 1);
    return { success: true, cachingEnabled: true, stats: { hits, misses, hitRate, evictions, entries } };
  });

  guarded<z.output<typeof ofRun>>("executePipeline", function* (params) {
    if (running >= RUNS) return failure(`A connection may have at most ${RUNS} runs under way`);
    const job = jobOf(params);
    if ("error" in job) return job;
    const began = performance.now();
    running++;
    try {
      const outcome = yield* runJob(job, job.trace.listeners());
      return { ...outcome, executionTimeMs: Math.round(performance.now() - began) };
    } finally {
      running--;
    }
  });
  guarded<z.output<typeof ofRun>>("stepStart", function* (params) {
    const job = jobOf(params);
    return "error" in job ? job : yield* stepping.start(job);
  });
  guarded<z.output<typeof ofSession>>("stepNext", ({ sessionId }) => stepping.advance(sessionId, "batch"));
  guarded<z.output<typeof ofSession>>("stepContinue", ({ sessionId }) => stepping.advance(sessionId, "end"));
  guarded<z.output<typeof ofSession>>("stepStop", ({ sessionId }) => stepping.stop(sessionId));
}
