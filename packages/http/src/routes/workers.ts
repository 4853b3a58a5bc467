import { action, Err, Ok, type Operation, type Result, type Scope, scoped, type Task, useScope } from "effection";
import { type Caller, Writer } from "../access/writer.js";
import { inStep } from "./in-step.js";
import { watchLeftovers } from "./leftovers.js";

const MOST_IDLE = 256;

/** One request's work. It is settled with its result, or with nothing if it was halted. */
export interface Job {
  work(): Operation<unknown>;
  settle(result: Result<unknown> | undefined): void;
  writer?: Caller["writer"];
  /** Whether it seldom leaves a task, resource or context behind. It then has the worker's scope, and ends it if it does. */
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
  const soon = inStep(scope);

  /** Gives the result of a last job that may be settled only once its leftovers are gone. */
  function* takeJobs(worker: Worker): Operation<Result<unknown> | undefined> {
    const own = yield* useScope();
    const hasLeftovers = watchLeftovers(own, Writer);
    const nextJob = action<void>((resolve) => {
      worker.wake = resolve;
      idle.push(worker);
      return () => {};
    });
    while (worker.job) {
      const { work, writer, tidy } = worker.job;
      if (own.get(Writer) !== writer) own.set(Writer, writer);
      let result: Result<unknown>;
      try {
        result = Ok(yield* tidy ? work() : scoped(work));
      } catch (error) {
        result = Err(error as Error);
      }
      if (hasLeftovers()) return result;
      finish(worker, result);
      if (worker.halted || idle.length >= MOST_IDLE) break;
      yield* nextJob;
    }
    return undefined;
  }

  /** Whatever ends a worker, its job is settled and the server goes on. */
  function* live(worker: Worker): Operation<void> {
    try {
      finish(worker, yield* scoped(() => takeJobs(worker)));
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
    if (worker.wake) soon(() => worker.job === job && !worker.halted && worker.wake?.());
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
