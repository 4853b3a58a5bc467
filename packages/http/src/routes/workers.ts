import { action, Err, Ok, type Operation, type Result, type Scope, scoped, type Task, useScope } from "effection";
import { type Caller, Writer } from "../access/writer.js";

const MOST_IDLE = 256;

/** One request's work. It is settled with its result, or with nothing if it was halted. */
export interface Job {
  work(): Operation<unknown>;
  settle(result: Result<unknown> | undefined): void;
  writer?: Caller["writer"];
  /** Whether it leaves no task, resource or context behind, and so needs no scope of its own. */
  tidy?: boolean;
}

/** Starts a job, and gives the way to halt it. */
export type Start = (job: Job) => () => Promise<void>;

interface Worker {
  job: Job | undefined;
  halted: boolean;
  task?: Task<void>;
  wake?(): void;
}

function finish(worker: Worker, result?: Result<unknown>): void {
  const { job } = worker;
  worker.job = undefined;
  // A generator that yields while it is being halted seems to its caller to have returned.
  job?.settle(worker.halted && result?.ok ? undefined : result);
}

/**
 * Runs jobs under `scope`, so that the failures, tasks and contexts of each end with it. Making a task costs more than
 * a small request does, so one that has finished its job waits for the next.
 */
export function workersOf(scope: Scope): Start {
  const idle: Worker[] = [];

  function* takeJobs(worker: Worker): Operation<void> {
    const own = yield* useScope();
    const nextJob = action<void>((resolve) => {
      worker.wake = resolve;
      idle.push(worker);
      return () => {};
    });
    while (worker.job) {
      const { work, writer, tidy } = worker.job;
      if (own.get(Writer) !== writer) own.set(Writer, writer);
      try {
        finish(worker, Ok(yield* tidy ? work() : scoped(work)));
      } catch (error) {
        finish(worker, Err(error as Error));
      }
      if (worker.halted || idle.length >= MOST_IDLE) return;
      yield* nextJob;
    }
  }

  /** Whatever ends a worker, its job is settled and the server goes on. */
  function* live(worker: Worker): Operation<void> {
    try {
      yield* scoped(() => takeJobs(worker));
    } catch (error) {
      finish(worker, Err(error as Error));
    } finally {
      if (idle.includes(worker)) idle.splice(idle.indexOf(worker), 1);
      finish(worker);
    }
  }

  return (job) => {
    const worker: Worker = idle.pop() ?? { job, halted: false };
    worker.job = job;
    if (worker.wake) worker.wake();
    else worker.task = scope.run(() => live(worker));
    return async () => {
      if (worker.job !== job) return;
      worker.halted = true;
      try {
        await worker.task?.halt();
      } finally {
        // It may have been halted before it had begun.
        finish(worker);
      }
    };
  };
}
