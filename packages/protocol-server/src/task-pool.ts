import { ProgressSinkContext } from "@earthcloud/agent/remote";
import { action, Ok, type Operation, type Result, type Scope, scoped, type Task } from "effection";
import { scopedOnDemand } from "./scoped-on-demand.js";

const MOST_IDLE = 64;

export interface Job {
  run(): Operation<unknown>;
  progress(value: unknown): void;
  /** Called once the job has cleaned up, unless it was halted. It must not throw. */
  settle(outcome: Result<unknown>): void;
}

export interface TaskPool {
  /** Starts a job, and gives the function that halts it without waiting for its clean-up. */
  start(job: Job): () => void;
}

interface Runner {
  job?: Job;
  wake?: () => void;
  task?: Task<void>;
  halted?: boolean;
}

/**
 * Runs each job in a scope of its own, so that what it spawns ends with it and its failure goes no further.
 * Tasks are used again, because a new one costs more than all the rest of a call.
 */
export function createTaskPool(scope: Scope): TaskPool {
  const idle: Runner[] = [];

  function finish(runner: Runner, outcome: Result<unknown>): void {
    const { job } = runner;
    runner.job = undefined;
    job?.settle(outcome);
  }

  function* work(runner: Runner): Operation<void> {
    yield* ProgressSinkContext.set((value) => runner.job?.progress(value));
    while (runner.job) {
      try {
        finish(runner, Ok(yield* scopedOnDemand(runner.job.run())));
      } catch (error) {
        finish(runner, { ok: false, error: error as Error });
      }
      // A handler whose clean-up throws or waits can absorb a halt, and so bring us here.
      if (runner.halted || idle.length >= MOST_IDLE) return;
      yield* action<void>((resolve) => {
        runner.wake = resolve;
        idle.push(runner);
        return () => {};
      });
    }
  }

  function* guard(runner: Runner): Operation<void> {
    try {
      yield* scoped(() => work(runner));
    } catch (error) {
      // A job's child that fails while its siblings are being halted gets past the job's own scope.
      finish(runner, { ok: false, error: error as Error });
    }
  }

  return {
    start(job: Job): () => void {
      const runner = idle.pop() ?? {};
      runner.job = job;
      if (runner.wake) runner.wake();
      else runner.task = scope.run(() => guard(runner));
      return () => {
        if (runner.job !== job) return;
        runner.job = undefined;
        runner.halted = true;
        // The caller has gone, so there is nobody to tell if the clean-up fails.
        runner.task?.halt().catch(() => {});
      };
    },
  };
}
