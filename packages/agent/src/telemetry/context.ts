import { createContext } from "effection";
import type { TraceParent } from "./trace-parent.js";

export type Labels = Readonly<Record<string, string>>;

export interface Recorder {
  record(name: string, value: number, labels?: Labels): void;
}

/** Both halves share a context, so that a call which nobody observes pays for one look-up. */
export const TelemetryContext = createContext<{ readonly parent?: TraceParent; readonly recorder?: Recorder }>(
  "@earthcloud/agent.telemetry",
  {},
);
