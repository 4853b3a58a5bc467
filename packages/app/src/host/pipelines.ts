import { isDeepStrictEqual } from "node:util";
import { EarthCloudError } from "@earthcloud/glyphir";
import type {
  Compilation,
  DescribedAgent,
  Engine,
  EngineOptions,
  Pipeline,
  ResumeInput,
  RunOptions,
  RunResult,
  Suspension,
} from "@earthcloud/pipeline";
import type { Signature } from "@earthcloud/pipeline-lang";
import { action, createContext, type Operation, race, until } from "effection";
import { useLazy } from "./lazy.js";
import type { Settings } from "./options.js";
import type { SchedulerSettings } from "./pipeline-variables.js";

export interface PipelineOptions extends Pick<EngineOptions, "modules" | "allowedHosts" | "env" | "secrets" | "log"> {
  /** Adds the simulated services, such as `FlakyService`. */
  simulated?: boolean;
}

/** Aborting `signal` halts the run's calls, and then rejects with the signal's reason. */
export type HostRunOptions = RunOptions & { signal?: AbortSignal };

/**
 * `run` and `resume` reject with `InputError` for bad inputs, and with an `EarthCloudError` that has `diagnostics` for a
 * source that does not compile. A failure after that is a result.
 */
export interface HostPipelines {
  compile(source: string): Promise<Compilation>;
  run(input: { source: string; inputs?: Record<string, unknown> }, options?: HostRunOptions): Promise<RunResult>;
  resume(input: { source: string; suspension: Suspension } & ResumeInput, options?: HostRunOptions): Promise<RunResult>;
  modules(): Promise<Signature[]>;
}

/** What a server asks of the engine. It counts only if the engine is not open yet. */
export interface ServerWishes extends Pick<EngineOptions, "log"> {
  scheduler?: SchedulerSettings;
}

const HostEngine = createContext<(wishes?: ServerWishes) => Operation<Engine>>("earthcloud.pipeline-engine");

/** Gives this scope its one engine. None of the engine's code is loaded before its first use. */
export function* installPipelines(settings: Settings, agents: DescribedAgent[]): Operation<void> {
  let wished: ServerWishes | undefined;
  let granted: ServerWishes | undefined;
  const open = yield* useLazy(function* () {
    const { useEngine } = yield* until(import("./pipeline-engine.js"));
    granted = wished;
    return yield* useEngine(settings, agents, granted);
  });
  yield* HostEngine.set(function* (wishes) {
    wished = wishes ?? wished;
    const engine = yield* open();
    if (!wishes?.scheduler || isDeepStrictEqual(wishes.scheduler, granted?.scheduler)) return engine;
    throw new EarthCloudError("conflict", "'pipelines.scheduler' must be given before the host first uses a pipeline.");
  });
}

/** The engine of the host that this scope belongs to. */
export function* hostEngine(wishes?: ServerWishes): Operation<Engine> {
  return yield* (yield* HostEngine.expect())(wishes);
}

function* compile(source: string): Operation<Compilation> {
  if (typeof source !== "string") throw new EarthCloudError("invalid_request", "'source' must be a pipeline's text.");
  return (yield* hostEngine()).compile(source);
}

function* pipelineOf(source: string): Operation<Pipeline> {
  const { pipeline, diagnostics } = yield* compile(source);
  if (pipeline) return pipeline;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const lines = errors.slice(0, 5).map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
  const error = new EarthCloudError("invalid_request", ["The pipeline does not compile.", ...lines].join("\n"));
  throw Object.assign(error, { diagnostics });
}

function* unlessAborted<T>(signal: AbortSignal | undefined, body: () => Operation<T>): Operation<T> {
  if (!signal) return yield* body();
  signal.throwIfAborted();
  const aborted = action<undefined>((resolve) => {
    const listener = (): void => resolve(undefined);
    signal.addEventListener("abort", listener);
    if (signal.aborted) listener();
    return () => signal.removeEventListener("abort", listener);
  });
  const result = yield* race([aborted, body()]);
  if (result === undefined) throw signal.reason;
  return result;
}

/** The promises of `host.pipelines`. `inHost` runs an operation in the host's scope. */
export function promisedPipelines(inHost: <T>(operation: () => Operation<T>) => Promise<T>): HostPipelines {
  return {
    compile: (source) => inHost(() => compile(source)),
    run: (input, { signal, ...options } = {}) =>
      inHost(() =>
        unlessAborted(signal, function* () {
          const pipeline = yield* pipelineOf(input?.source);
          return yield* (yield* hostEngine()).run(pipeline, input.inputs, options);
        }),
      ),
    resume: (input, { signal, ...options } = {}) =>
      inHost(() =>
        unlessAborted(signal, function* () {
          const pipeline = yield* pipelineOf(input?.source);
          const { suspension, additionalInputs, resolvedNodes } = input;
          return yield* (yield* hostEngine()).resume(
            pipeline,
            suspension,
            { additionalInputs, resolvedNodes },
            options,
          );
        }),
      ),
    modules: () =>
      inHost(function* () {
        return (yield* hostEngine()).modules.map(({ run: _, ...signature }) => signature);
      }),
  };
}
