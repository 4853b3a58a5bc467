import type { Operation } from "effection";
import type { PipelinePort, PortRunOptions } from "../port.js";
import type { Compiled, Failure, Fault } from "./compiled.js";
import type { Trace } from "./trace.js";

export type Outcome = ({ success: true } | Failure) & {
  /** Absent if nothing ran. */
  status?: string;
  executionId?: string;
  outputs?: Record<string, unknown>;
  missingInputs?: Record<string, string>;
};

export interface Job {
  port: PipelinePort;
  compiled: Compiled;
  inputs: Record<string, unknown>;
  trace: Trace;
}

/** Runs a pipeline, and never throws. An editor cannot resume, so a run that lacks inputs counts as a failure. */
export function* runJob({ port, compiled, inputs, trace }: Job, options: PortRunOptions): Operation<Outcome> {
  const { pipeline, placeOf } = compiled;
  const inputNode = (wanted?: string): number | undefined =>
    pipeline.graph.inputs.find(({ name }) => name === wanted)?.node;
  const failed = (category: Fault["category"], message: string, node?: number): Failure => ({
    success: false,
    error: message,
    errors: [{ category, message, ...placeOf(node) }],
  });
  try {
    const { status, outputs, missingInputs, error = "The run failed" } = yield* port.run(pipeline, inputs, options);
    const ran = { status, executionId: trace.executionId, outputs };
    if (status === "completed") return { success: true, ...ran };
    if (status === "failed") return { ...failed("runtime", error, trace.failedNode), ...ran };
    const names = Object.keys(missingInputs ?? {});
    return { ...failed("runtime", `Missing inputs: ${names.join(", ")}`, inputNode(names[0])), ...ran, missingInputs };
  } catch (cause) {
    const { name, message } = cause instanceof Error ? cause : new Error(String(cause));
    if (name === "InputError") return failed("type", `Input error: ${message}`, inputNode(/'(\w+)/.exec(message)?.[1]));
    return failed(name === "QueueFullError" ? "runtime" : "internal", message);
  }
}
