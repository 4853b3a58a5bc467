import type { Queries } from "@earthcloud/database";
import { action, ensure, type Operation, resource } from "effection";
import { reasonOf } from "../../calls/reason.js";
import type { LogRecord } from "../../modules/module.js";
import { type Canary, putCanary, runningCanary } from "../../store/canaries.js";
import type { Store } from "../../store/store.js";
import { useRounds } from "../rounds.js";
import { judged, withRuns } from "./canary.js";
import { saveStep } from "./moves.js";

/** How a run ended that a canary sent one way or the other. */
export interface Outcome {
  name: string;
  /** The canary and its step, when the run began. */
  id: string;
  step: number;
  side: "old" | "new";
  failed: boolean;
  ms: number;
}

/** An answer waits no longer than this for its outcome to be written. */
const PATIENCE_MS = 500;
const MOST_PENDING = 100_000;

/** Gives the canaries that moved. A run of the new version counts only towards the step in which it began. */
function* count(sql: Queries, outcomes: Outcome[]): Operation<Canary[]> {
  const moved: Canary[] = [];
  for (const name of new Set(outcomes.map((outcome) => outcome.name))) {
    const canary = yield* runningCanary(sql, name);
    if (!canary) continue;
    const own = outcomes.filter(({ id }) => id === canary.id);
    const ofOld = own.filter(({ side }) => side === "old");
    const ofNew = own.filter(({ side, step }) => side === "new" && step === canary.step);
    if (ofOld.length + ofNew.length === 0) continue;
    const counted = { ...canary, old: withRuns(canary.old, ofOld), new: withRuns(canary.new, ofNew) };
    const next = judged(counted);
    yield* next === counted ? putCanary(sql, next) : saveStep(sql, next);
    if (next !== counted) moved.push(next);
  }
  return moved;
}

/**
 * Counts runs towards their canaries, and judges those. Runs that end together share one write. If the store is slow
 * or away, the run is answered anyway, and its outcome goes with the next write or when the service stops.
 */
export function useOutcomes(
  store: Store,
  log: (record: LogRecord) => void,
): Operation<(outcome: Outcome) => Operation<void>> {
  return resource(function* (provide) {
    const pending: Outcome[] = [];
    const waiting = new Map<Outcome, () => void>();

    function* flush(): Operation<void> {
      const batch = pending.slice();
      if (batch.length === 0) return;
      try {
        const moved = yield* store.write((sql) => count(sql, batch));
        pending.splice(0, batch.length);
        for (const { name, status, step, reason } of moved) {
          const level = status === "rolled_back" ? "warn" : "info";
          log({ level, message: `The canary of '${name}' is ${status} at step ${step}${reason ? `: ${reason}` : ""}` });
        }
      } catch (error) {
        log({ level: "warn", message: `${batch.length} canary outcomes are not stored yet: ${reasonOf(error)}` });
      }
      for (const outcome of batch) waiting.get(outcome)?.();
    }

    yield* ensure(flush);
    const askForWrite = yield* useRounds(flush);
    yield* provide((outcome) =>
      action((resolve) => {
        if (pending.length < MOST_PENDING) pending.push(outcome);
        const timer = setTimeout(resolve, PATIENCE_MS);
        waiting.set(outcome, resolve);
        askForWrite();
        return () => {
          clearTimeout(timer);
          waiting.delete(outcome);
        };
      }),
    );
  });
}
