import { enforceCrossBoundaryMiddleware, ProgressSinkContext } from "@earthcloud/agent/remote";
import { run, type Task } from "effection";
import type { PageCall, PageGlobals, PageOutcome } from "./bridge.js";
import { type LocalCapability, runWorkflow } from "./capability.js";

/** The protocol package could do this, but would bring all its schemas into every page. */
function failure(thrown: unknown): PageOutcome {
  const { message = thrown, name = "Error", code } = Object(thrown);
  const error = { message: String(message), name: String(name), ...(typeof code === "string" && { code }) };
  return { status: "error", error };
}

/**
 * Makes a page able to run workflows. Call it at the top of the script that is bundled as an IIFE and given to
 * `browserTransport` as `executor`.
 * @example createBrowserExecutor([localCapability(Dom, { *title() { return document.title; } })]);
 */
export function createBrowserExecutor(capabilities: readonly LocalCapability[]): void {
  const page = globalThis as unknown as PageGlobals;
  const running = new Map<number, Task<unknown>>();

  function start({ workflow, middleware }: PageCall, progress?: (value: unknown) => void): Task<unknown> {
    return run(function* () {
      if (progress) yield* ProgressSinkContext.set(progress);
      if (middleware) yield* enforceCrossBoundaryMiddleware(middleware);
      return yield* runWorkflow(capabilities, workflow);
    });
  }

  page.__earthcloud_execute = async (id, call) => {
    let reported: Promise<void> | undefined;
    try {
      const task = start(JSON.parse(call), (value) => {
        reported = page.__earthcloud_progress(id, JSON.stringify(value) ?? "null");
      });
      running.set(id, task);
      return JSON.stringify({ status: "ok", value: await task });
    } catch (error) {
      return JSON.stringify(failure(error));
    } finally {
      running.delete(id);
      // The answer must not overtake the progress.
      await reported;
    }
  };
  page.__earthcloud_cancel = async (id) => {
    await running.get(id)?.halt();
  };
  page.__tisyn_execute = (workflow) => start({ workflow }).then((value) => ({ status: "ok", value }), failure);
}
