import type { Operation, Scope } from "effection";
import { type Failure, failure } from "../pipelines/compiled.js";
import type { Job } from "../pipelines/run.js";
import { RUNS } from "../session/limits.js";
import { Stepper } from "./stepper.js";

const unknown = (id: string): Failure => failure(`Session not found: ${id}`);

/** The stepping sessions of one connection. They end with its scope. A session's id is its run's execution id. */
export class SteppingSessions {
  private readonly steppers = new Map<string, Stepper>();
  private readonly busy = new Set<string>();

  constructor(private readonly scope: Scope) {}

  *start(job: Job): Operation<object> {
    if (this.steppers.size >= RUNS) {
      const [finished] = [...this.steppers].find(([, { outcome }]) => outcome) ?? [];
      if (!finished) return failure(`A connection may have at most ${RUNS} stepping sessions: stop one first`);
      this.steppers.delete(finished);
    }
    const sessionId = job.trace.executionId;
    const stepper = new Stepper(job, this.scope);
    this.steppers.set(sessionId, stepper);
    let isAnnounced = false;
    try {
      yield* stepper.gate.rest();
      if (stepper.outcome && !stepper.outcome.status) return stepper.outcome;
      const initialState = stepper.state();
      isAnnounced = true;
      return { success: true, sessionId, totalBatches: initialState.totalBatches, initialState };
    } finally {
      // Nobody could stop a session whose id was never given out.
      if (!isAnnounced) yield* this.stop(sessionId);
    }
  }

  *advance(id: string, until: "batch" | "end"): Operation<object> {
    const stepper = this.steppers.get(id);
    if (!stepper) return unknown(id);
    if (this.busy.has(id)) return failure("The session's last step has not ended yet");
    const began = performance.now();
    this.busy.add(id);
    try {
      yield* stepper.advance(until);
    } finally {
      this.busy.delete(id);
    }
    const { outcome } = stepper;
    if (!outcome && !this.steppers.has(id)) return failure("The session was stopped");
    const executionTimeMs = Math.round(performance.now() - began);
    return { success: true, ...outcome, state: stepper.state(), isComplete: outcome !== undefined, executionTimeMs };
  }

  *stop(id: string): Operation<object> {
    const stepper = this.steppers.get(id);
    if (!stepper) return unknown(id);
    this.steppers.delete(id);
    yield* stepper.halt();
    return { success: true };
  }
}
