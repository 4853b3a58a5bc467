import type { Type, Value } from "@earthcloud/pipeline-lang";
import { encode } from "@earthcloud/pipeline-lang/runtime";
import { reasonOf } from "../calls/reason.js";
import type { LogRecord, StageReport } from "../modules/module.js";
import type { RunEvent, RunOptions, RunResult } from "./types.js";

type Unstamped<Event = RunEvent> = Event extends unknown ? Omit<Event, "executionId" | "timestamp"> : never;

/** Tells a run's listeners what happens. One that throws is logged, and the run goes on. */
export class Observer {
  readonly stages: StageReport[] = [];
  private readonly began = performance.now();

  constructor(
    private readonly executionId: string,
    private readonly dagName: string,
    private readonly listeners: RunOptions,
    private readonly log: (record: LogRecord) => void,
  ) {}

  runStarted(): void {
    this.emit({ type: "execution:start", dagName: this.dagName });
  }

  /** Without a result, it was halted. */
  runEnded(result: RunResult | undefined): void {
    const { dagName } = this;
    const durationMs = performance.now() - this.began;
    if (result) this.emit({ type: "execution:complete", dagName, succeeded: result.success, durationMs });
    else this.emit({ type: "execution:cancelled", dagName });
  }

  /** Gives the time that `callEnded` wants. */
  callStarted(node: number, moduleName: string): number {
    if (this.listeners.onEvent) this.emit({ type: "module:start", moduleId: String(node), moduleName });
    return performance.now();
  }

  callEnded(node: number, moduleName: string, began: number, error?: string): void {
    if (!this.listeners.onEvent) return;
    const call = { moduleId: String(node), moduleName };
    if (error === undefined) this.emit({ type: "module:complete", ...call, durationMs: performance.now() - began });
    else this.emit({ type: "module:failed", ...call, error });
  }

  valueKnown(node: number, value: Value, type: Type): void {
    try {
      this.listeners.onValue?.(node, encode(value, type));
    } catch (error) {
      this.log({ level: "warn", message: `onValue failed: ${reasonOf(error)}` });
    }
  }

  private emit(event: Unstamped): void {
    try {
      this.listeners.onEvent?.({ ...event, executionId: this.executionId, timestamp: Date.now() });
    } catch (error) {
      this.log({ level: "warn", message: `onEvent failed: ${reasonOf(error)}` });
    }
  }
}
