import { DatabaseError } from "@earthcloud/database";
import { type Operation, resource } from "effection";
import { logToStandardError } from "../engine/log.js";
import { openStore } from "../store/store.js";
import { modules } from "./catalog/modules.js";
import { namespaces } from "./catalog/namespaces.js";
import { pipelines } from "./catalog/pipelines.js";
import { createCompiler } from "./compiling/compiler.js";
import { Programs } from "./compiling/programs.js";
import { storing } from "./compiling/storing.js";
import { type OperationName, pipelineOperations } from "./contract/operations.js";
import { asRefusal, invalidRequest } from "./contract/refusals.js";
import type { Handlers, PipelineService, PipelineServiceOptions } from "./contract/service.js";
import type { Parts } from "./parts.js";
import { canaries } from "./releases/canaries.js";
import { load } from "./releases/loading.js";
import { useOutcomes } from "./releases/outcomes.js";
import { reloading } from "./releases/reloading.js";
import { versions } from "./releases/versions.js";
import { executing } from "./running/executing.js";
import { resuming } from "./running/resuming.js";
import { useRoutes } from "./running/routes.js";
import { Runner } from "./running/runner.js";
import { suspended } from "./running/suspended.js";
import { createStats } from "./stats.js";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

function* useParts(options: PipelineServiceOptions): Operation<Parts> {
  const { engine, database, compileTimeoutMs = 30_000, log = logToStandardError } = options;
  if (!(compileTimeoutMs > 0)) throw new RangeError(`compileTimeoutMs must be above 0, not ${compileTimeoutMs}`);
  const store = yield* openStore(database);
  const compiler = createCompiler(engine, Math.min(compileTimeoutMs, LONGEST_TIMER_MS));
  return {
    engine,
    store,
    compiler,
    programs: new Programs(store, compiler),
    routes: yield* useRoutes(store),
    runner: new Runner(engine, log),
    record: yield* useOutcomes(store, log),
    files: new Map(),
    log,
  };
}

/** Checks each method's input, and turns its failures into `PipelineError`. */
function methodsOf(parts: Parts): Pick<PipelineService, OperationName> {
  const handlers: Handlers<OperationName> = {
    ...storing(parts),
    ...executing(parts),
    ...modules(parts),
    ...namespaces(parts),
    ...pipelines(parts),
    ...suspended(parts),
    ...resuming(parts),
    ...reloading(parts),
    ...versions(parts),
    ...canaries(parts),
  };
  const methods = Object.entries(pipelineOperations).map(([name, { input }]) => {
    const handle = handlers[name as OperationName] as (input: unknown) => Operation<unknown>;
    function* method(given: unknown): Operation<unknown> {
      const checked = input.safeParse(given);
      if (!checked.success) throw invalidRequest(checked.error);
      try {
        return yield* handle(checked.data);
      } catch (error) {
        if (error instanceof DatabaseError) parts.log({ level: "error", message: error.message });
        throw asRefusal(error);
      }
    }
    return [name, method];
  });
  return Object.fromEntries(methods);
}

/**
 * Stores, versions and runs pipelines until the scope ends. Services on one database, in any processes, act as one.
 * @example
 * const service = yield* usePipelineService({ engine: createEngine(), database: yield* useSqlite("pipelines.db") });
 * yield* service.reload({ name: "shout", source: "in text: String\nloud = Uppercase(text)\nout loud" });
 * const { outputs } = yield* service.execute({ ref: "shout", inputs: { text: "hello" } });
 */
export function usePipelineService(options: PipelineServiceOptions): Operation<PipelineService> {
  return resource(function* (provide) {
    const parts = yield* useParts(options);
    yield* provide({
      ...methodsOf(parts),
      engine: parts.engine,
      subscribe: (listener) => parts.runner.subscribe(listener),
      stats: createStats(parts),
      load: (files) => load(parts, files),
    });
  });
}
