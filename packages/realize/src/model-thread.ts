import { Worker } from "node:worker_threads";
import { action, type Operation, resource, until } from "effection";
import type { ModelAnswer, ModelCall } from "./marian/messages.js";
import type { Translated } from "./translator.js";

export interface ModelThread {
  /** Starts loading the model, if that has not begun. */
  start(): void;
  translate(call: Omit<ModelCall, "id">): Operation<Translated | undefined>;
}

/** A model in a worker that starts on first use, and again after a crash. */
export function useModelThread(directory: string): Operation<ModelThread> {
  return resource(function* (provide) {
    const waiting = new Map<number, (answer: ModelAnswer) => void>();
    let worker: Worker | undefined;
    let calls = 0;

    function start(): Worker {
      if (worker) return worker;
      // The native runtime reports to its maker unless told not to, and reads this from the process, not the worker.
      process.env.ORT_DISABLE_TELEMETRY ??= "1";
      let cause = "its worker stopped";
      worker = new Worker(new URL("../dist/marian.worker.js", import.meta.url), {
        workerData: directory,
        // The host's own flags, such as --input-type, may be refused in a worker.
        execArgv: [],
      });
      worker.on("message", (answer: ModelAnswer) => {
        waiting.get(answer.id)?.(answer);
      });
      worker.on("error", (error) => {
        cause = error.message;
      });
      worker.on("exit", () => {
        worker = undefined;
        for (const [id, settle] of waiting) settle({ id, error: cause });
      });
      // An idle model does not keep the process alive.
      worker.unref();
      return worker;
    }

    const translate: ModelThread["translate"] = (call) =>
      action((resolve, reject) => {
        const id = calls++;
        waiting.set(id, ({ value, error }) => (error === undefined ? resolve(value) : reject(new Error(error))));
        start().ref();
        start().postMessage({ ...call, id } satisfies ModelCall);
        return () => {
          waiting.delete(id);
          if (waiting.size === 0) worker?.unref();
        };
      });

    try {
      yield* provide({ start, translate });
    } finally {
      if (worker) yield* until(worker.terminate());
    }
  });
}
