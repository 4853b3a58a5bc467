import type { Execution, RunResult } from "@earthcloud/client";
import { useEffect, useRef, useState } from "react";
import { useConsole } from "../../shell/context.js";
import { hear, type Progress } from "../graph/progress.js";
import { newExecutionId, watched } from "./watch.js";

type Values = Record<string, unknown>;
/** The answer to a run of a source says which graph it was. */
type Answer = RunResult & { structuralHash?: string };
type Start = (executionId: string, options: { signal: AbortSignal }) => Promise<Answer>;

interface RunState {
  /** The structural hash of the graph that `progress` is about, where that is known. */
  hash?: string;
  progress?: Progress;
  /** The run as the server keeps it. A resume that fails leaves it there, to be tried again. */
  suspended?: { id: string; missing: Record<string, string> };
  busy?: boolean;
  error?: unknown;
}

export interface Run extends RunState {
  start(about: { hash?: string; missing: string[] }, start: Start): void;
  resume(values: Values): void;
  stop(): void;
}

const REDRAW_MS = 50;

function stateOf({ executionId, structuralHash, missingInputs, resumptionCount }: Execution): RunState {
  const missing = Object.keys(missingInputs);
  const result = { success: true, status: "suspended", executionId, outputs: {}, resumptionCount } as const;
  return {
    hash: structuralHash,
    progress: { calls: new Map(), missing, inherited: missing, result },
    suspended: { id: executionId, missing: missingInputs },
  };
}

/** One run at a time, from its start through its suspensions. Leaving the screen halts it. */
export function useRun(inherited?: Execution): Run {
  const { client } = useConsole();
  const [state, setState] = useState<RunState>(() => (inherited ? stateOf(inherited) : {}));
  const halt = useRef<AbortController>(undefined);
  useEffect(() => () => halt.current?.abort(), []);

  async function perform(id: string, before: RunState, progress: Progress, start: Start): Promise<void> {
    if (halt.current) return;
    halt.current = new AbortController();
    const { signal } = halt.current;
    const calls = new Map(progress.calls);
    let redraw: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => {
      redraw = undefined;
      setState({ ...before, error: undefined, busy: true, progress: { ...progress, calls: new Map(calls) } });
    };
    show();
    try {
      const begin = (): Promise<Answer> => start(id, { signal });
      const { result, lossy } = await watched(client, id, begin, (event) => {
        hear(calls, event);
        redraw ??= setTimeout(show, REDRAW_MS);
      });
      const { status, missingInputs = {} } = result;
      const missing = status === "failed" ? progress.missing : Object.keys(missingInputs);
      setState({
        hash: result.structuralHash ?? before.hash,
        progress: { ...progress, calls, missing, result, lossy: lossy || progress.lossy },
        suspended: { completed: undefined, suspended: { id, missing: missingInputs }, failed: before.suspended }[
          status
        ],
      });
    } catch (error) {
      setState({ ...before, error: signal.aborted ? undefined : error });
    } finally {
      clearTimeout(redraw);
      halt.current = undefined;
    }
  }

  // What a failed resume did is forgotten by the server, so each resume goes on from the last suspension.
  const lastSuspension = useRef<Progress>(undefined);
  if (state.progress?.result?.status === "suspended") lastSuspension.current = state.progress;

  return {
    ...state,
    start: ({ hash, missing }, start) => void perform(newExecutionId(), { hash }, { calls: new Map(), missing }, start),
    resume(additionalInputs) {
      const from = lastSuspension.current;
      if (!state.suspended || !from) return;
      const missing = from.missing.filter((name) => !Object.hasOwn(additionalInputs, name));
      void perform(state.suspended.id, state, { ...from, missing, result: undefined }, (id, options) =>
        client.pipelines.resume({ id, additionalInputs }, options),
      );
    },
    stop: () => halt.current?.abort(),
  };
}
