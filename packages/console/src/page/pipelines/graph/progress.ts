import type { PipelineGraph, RunEvent, RunResult } from "@earthcloud/client";
import { sourcesOf } from "./layout.js";

/** What has been heard of one call. In a lambda it is made once for each item. */
export interface Call {
  name: string;
  started: number;
  ended: number;
  /** The longest of its times. */
  ms?: number;
  error?: string;
}

export interface Progress {
  calls: Map<string, Call>;
  /** The required inputs that the run lacks. */
  missing: string[];
  /** Of a run that was begun elsewhere: the inputs that it lacked when it was opened here. */
  inherited?: string[];
  /** Absent while it runs. */
  result?: RunResult;
  /** Some events did not arrive, so a call's silence says nothing. */
  lossy?: boolean;
}

export type State =
  "waiting" | "missing" | "running" | "done" | "failed" | "skipped" | "stopped" | "earlier" | "unreported";

/** Notes an event in `calls`. */
export function hear(calls: Map<string, Call>, event: RunEvent): void {
  if (!("moduleId" in event)) return;
  const call = { name: event.moduleName, started: 0, ended: 0, ...calls.get(event.moduleId) };
  // A JSON stage reports the modules that it calls under its own id, and may catch their failures.
  if (call.name !== event.moduleName) return;
  if (event.type === "module:start") call.started++;
  else call.ended++;
  if (event.type === "module:complete") call.ms = Math.max(call.ms ?? 0, event.durationMs);
  if (event.type === "module:failed") call.error = event.error;
  calls.set(event.moduleId, call);
}

/** Those inputs, and all that they lead to. */
function downstream(graph: PipelineGraph, sources: Map<string, string[]>, inputs: string[]): Set<string> {
  const names = new Set(inputs);
  const found = new Set<string>();
  for (const { id, kind, label } of graph.nodes) {
    if (kind === "input" ? names.has(label) : sources.get(id)?.some((source) => found.has(source))) found.add(id);
  }
  return found;
}

/** The state of every node. Only calls have events, so the others' follow from their sources and from the result. */
export function statesOf(graph: PipelineGraph, progress: Progress): Map<string, State> {
  const { calls, missing, inherited, result, lossy } = progress;
  const sources = sourcesOf(graph);
  const blocked = downstream(graph, sources, missing);
  const blockedBefore = inherited && downstream(graph, sources, inherited);
  const states = new Map<string, State>();
  const unfinished: State = result?.status === "failed" ? "stopped" : "waiting";

  function ofCall(id: string): State {
    const call = calls.get(id);
    if (call?.error !== undefined) return "failed";
    if (call && call.started <= call.ended) return "done";
    if (call) return !result ? "running" : lossy ? "unreported" : unfinished;
    if (blockedBefore && !blockedBefore.has(id)) return "earlier";
    if (!result || (result.status === "suspended" && blocked.has(id))) return "waiting";
    if (lossy) return "unreported";
    // While a run is suspended, the condition that decides an arm may itself be waiting.
    return result.status === "completed" ? "skipped" : unfinished;
  }

  function ofValue(id: string, name: string): State {
    if (result?.status === "completed") return "done";
    if (result?.error?.startsWith(`Computing '${name}' failed`)) return "failed";
    if (result?.status === "suspended") return blocked.has(id) ? "waiting" : "done";
    const isSettled = (source: string): boolean => ["done", "earlier"].includes(states.get(source) ?? "");
    return sources.get(id)?.every(isSettled) ? "done" : unfinished;
  }

  function ofOutput(id: string, name: string): State {
    if (result && Object.hasOwn(result.outputs, name)) return "done";
    return blockedBefore && !blockedBefore.has(id) && result?.status !== "failed" ? "earlier" : unfinished;
  }

  for (const { id, kind, label } of graph.nodes) {
    if (kind === "input") states.set(id, blocked.has(id) ? "missing" : "done");
    else if (kind === "call") states.set(id, ofCall(id));
    else states.set(id, kind === "value" ? ofValue(id, label) : ofOutput(id, label));
  }
  return states;
}
