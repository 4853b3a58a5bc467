import type { Operation } from "effection";
import { reasonOf } from "../../calls/reason.js";
import { InputError } from "../../engine/input-error.js";
import type { Engine, RunEvent, RunOptions, RunResult } from "../../engine/types.js";
import type { LogRecord } from "../../modules/module.js";
import { PipelineError } from "../contract/error.js";

/** How a run's error reads when the scheduler refused one of its calls. */
const REFUSED = /The queue is full: \d+ waiting/;

/** `onEvent` is looked up for each event: none is made while nobody listens, and one who comes late hears the rest. */
class Followed implements RunOptions {
  constructor(
    private readonly runner: Runner,
    readonly name: string,
    readonly executionId: string | undefined,
  ) {}

  get onEvent(): RunOptions["onEvent"] {
    return this.runner.publish;
  }
}

/** Admits, counts and announces a host's runs. */
export class Runner {
  readonly counts = { running: 0, completed: 0, suspended: 0, failed: 0, cancelled: 0 };
  publish: RunOptions["onEvent"];
  private readonly subscriptions = new Set<{ listener(event: RunEvent): void }>();

  constructor(
    private readonly engine: Engine,
    private readonly log: (record: LogRecord) => void,
  ) {}

  subscribe(listener: (event: RunEvent) => void): () => void {
    const subscription = { listener };
    this.subscriptions.add(subscription);
    this.publish = (event): void => this.tell(event);
    return () => {
      this.subscriptions.delete(subscription);
      if (this.subscriptions.size === 0) this.publish = undefined;
    };
  }

  /** Throws `QueueFull` if the scheduler has no room, now or for a call whose refusal ends the run. */
  *run(
    name: string,
    id: string | undefined,
    start: (options: RunOptions) => Operation<RunResult>,
  ): Operation<RunResult> {
    const { counts } = this;
    const { scheduler } = this.engine;
    if (scheduler?.isFull()) throw queueFull();
    let ending: RunResult["status"] | "cancelled" | undefined = "cancelled";
    let result: RunResult;
    counts.running++;
    try {
      result = yield* start(new Followed(this, name, id));
      ending = result.status;
    } catch (error) {
      ending = error instanceof InputError ? undefined : "failed";
      throw error;
    } finally {
      counts.running--;
      if (ending) counts[ending]++;
    }
    if (scheduler && result.error && REFUSED.test(result.error)) throw queueFull();
    return result;
  }

  private tell(event: RunEvent): void {
    for (const { listener } of this.subscriptions) {
      try {
        listener(event);
      } catch (error) {
        this.log({ level: "warn", message: `A subscriber to pipeline events failed: ${reasonOf(error)}` });
      }
    }
  }
}

function queueFull(): PipelineError {
  return new PipelineError("QueueFull", "The scheduler's queue is full. Try again later.");
}
