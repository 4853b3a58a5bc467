import { action, Err, Ok, type Operation, type Result, type Scope, scoped, type Task } from "effection";

const MOST_IDLE = 64;

/** One request's work. It is settled once: with its result, or with nothing if it was halted. */
export interface Job {
  work(): Operation<unknown>;
  settle(result: Result<unknown> | undefined): void;
}

/** Starts a job, and gives the way to halt it. */
export type Start = (job: Job) => () => Promise<void>;

interface Worker {
  job: Job | undefined;
  halted: boolean;
  task?: Task<void>;
  wake?(): void;
}

/**
 * Runs jobs in `scope`, each in a child scope of its own, so that its failures, tasks and contexts end with it. Making a
 * task costs more than a small request does, so one that has finished its job waits for the next.
 */
export function workersOf(scope: Scope): Start {
  const idle: Worker[] = [];

  function* labour(worker: Worker): Operation<void> {
    while (worker.job) {
      const { job } = worker;
      let result: Result<unknown> | undefined;
      try {
        result = Ok(yield* scoped(job.work));
      } catch (error) {
        result = Err(error as Error);
      } finally {
        worker.job = undefined;
        job.settle(result);
      }
      if (worker.halted || idle.length >= MOST_IDLE) return;
      yield* action<void>((resolve) => {
        worker.wake = resolve;
        idle.push(worker);
        return () => {};
      });
    }
  }

  return (job) => {
    const worker: Worker = idle.pop() ?? { job, halted: false };
    worker.job = job;
    if (worker.wake) worker.wake();
    else worker.task = scope.run(() => labour(worker));
    return async () => {
      if (worker.job !== job) return;
      worker.halted = true;
      try {
        await worker.task?.halt();
      } finally {
        // It was halted before it had begun.
        if (worker.job === job) job.settle(undefined);
      }
    };
  };
}
