import { type Operation, run, suspend } from "effection";
import type { CacheBackend } from "../cache/backend.js";

/** A back end that keeps its connections, and so the process, alive until it is closed. */
export interface OpenCache extends CacheBackend {
  close(): Promise<void>;
}

export function open(resource: Operation<CacheBackend>): Promise<OpenCache> {
  return new Promise((resolve, reject) => {
    const close = async (): Promise<void> => await task.halt();
    const task = run(function* () {
      resolve(Object.assign(yield* resource, { close }));
      yield* suspend();
    });
    task.catch(reject);
  });
}
