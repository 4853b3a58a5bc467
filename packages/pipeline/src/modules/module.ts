import type { CallOptions, Signature } from "@earthcloud/pipeline-lang";
import type { Operation } from "effection";

export interface LogRecord {
  level: "debug" | "info" | "warn" | "error";
  message: string;
  module?: string;
  data?: unknown;
  tags?: string[];
}

/** What a module's body may use while it runs. */
export interface ModuleContext {
  /** Aborted when the call is halted, as by a timeout or by a failure elsewhere in the run. */
  readonly signal: AbortSignal;
  log(record: LogRecord): void;
}

/** Something that a pipeline can call. Its arguments and its result are plain JSON, and the result is checked. */
export interface Module extends Signature {
  /** The name of the result, where it is the one field of an answer. */
  output?: string;
  /** Whether a server offers it at `/modules/{name}/invoke`. */
  published?: boolean;
  /** Gives a value, a promise or an Effection operation. An optional argument that is None is absent. */
  run(args: Record<string, unknown>, context: ModuleContext): unknown;
}

/** How one stage of a JSON pipeline ended. */
export interface StageReport {
  id: string;
  component: string;
  status: string;
  /** Why it failed, or why its catch stages ran. */
  error?: { type: string; message: string; stage: string };
  attempts?: number;
  durationMs: number;
}

export interface StageContext extends ModuleContext {
  /** Calls a registered module as a node would: its arguments are checked, and it is scheduled and observed. */
  call(module: string, args: Record<string, unknown>, options?: Omit<CallOptions, "fallback">): Operation<unknown>;
  report(stage: StageReport): void;
}

/** A module that belongs to one pipeline. It takes no slot of the scheduler, so it can wait for the modules that it calls. */
export interface Stage extends Signature {
  run(args: Record<string, unknown>, context: StageContext): Operation<unknown>;
}
