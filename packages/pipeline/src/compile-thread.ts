import { Worker } from "node:worker_threads";
import type { CompileResult, Signature } from "@earthcloud/pipeline-lang";
import { action, type Operation } from "effection";

const HEAP_MB = 1024;

/** Compiles a `.cst` source in a thread of its own, which ends when this is halted. */
export function compileInThread(source: string, modules: readonly Signature[]): Operation<CompileResult> {
  return action((resolve, reject) => {
    const signatures = modules.map(({ name, namespace, description, version, tags, params, returns }) => {
      return { name, namespace, description, version, tags, params, returns };
    });
    const worker = new Worker(new URL("../dist/compile.worker.js", import.meta.url), {
      workerData: { source, signatures },
      execArgv: [],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
    });
    worker.on("message", resolve).on("messageerror", reject).on("error", reject);
    return () => void worker.terminate();
  });
}
