import { Worker } from "node:worker_threads";
import { action, type Operation } from "effection";
import type { Compilation, EngineOptions } from "./engine/types.js";
import type { Module } from "./modules/module.js";

const HEAP_MB = 1024;

/** Compiles in a thread of its own, which ends when this is halted. A JSON pipeline comes back without its stages. */
export function compileInThread(
  source: string,
  modules: readonly Module[],
  options: EngineOptions,
): Operation<Compilation> {
  return action((resolve, reject) => {
    const signatures = modules.map(({ name, namespace, description, version, tags, params, returns, output }) => {
      return { name, namespace, description, version, tags, params, returns, output };
    });
    const { allowedHosts, env, secrets } = options;
    const worker = new Worker(new URL("../dist/compile.worker.js", import.meta.url), {
      workerData: { source, signatures, surroundings: { allowedHosts, env: { ...env }, secrets: { ...secrets } } },
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    worker.on("message", resolve).on("messageerror", reject).on("error", reject);
    return () => void worker.terminate();
  });
}
