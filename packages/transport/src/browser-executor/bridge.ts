import type { IrFunction } from "@earthcloud/agent";
import type { ApplicationError } from "@earthcloud/protocol";

export interface PageCall {
  workflow: IrFunction;
  middleware?: IrFunction | null;
}

export type PageOutcome = { status: "ok"; value: unknown } | { status: "error"; error: ApplicationError };

/** What the host and the page leave on the page's `globalThis` for each other. Values cross as JSON text. */
export interface PageGlobals {
  __earthcloud_execute(id: number, call: string): Promise<string>;
  /** Resolves once the call has cleaned up. */
  __earthcloud_cancel(id: number): Promise<void>;
  __earthcloud_progress(id: number, value: string): Promise<void>;
  __tisyn_execute(workflow: IrFunction): Promise<PageOutcome>;
}
