import type { Operation } from "effection";
import type { LogRecord, ModuleContext } from "../modules/module.js";

/** What one attempt's body sees. Its signal is made when it is asked for, since that costs more than most calls do. */
export class CallContext implements ModuleContext {
  #controller: AbortController | undefined;
  #isHalted = false;
  readonly log: (record: LogRecord) => void;

  constructor(module: string, log: (record: LogRecord) => void) {
    this.log = (record): void => log({ module, ...record });
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#isHalted) this.#controller.abort();
    return this.#controller.signal;
  }

  halt(): void {
    this.#isHalted = true;
    this.#controller?.abort();
  }
}

export function isPromise(result: unknown): result is Promise<unknown> {
  return typeof (result as Promise<unknown> | undefined)?.then === "function";
}

/** An operation is iterable, as some data is too. */
export function isOperation(result: unknown): result is Operation<unknown> {
  if (typeof result !== "object" || result === null || !(Symbol.iterator in result)) return false;
  return !(Array.isArray(result) || result instanceof Map || result instanceof Set || ArrayBuffer.isView(result));
}
