import { type GraphView, viewOf } from "@earthcloud/pipeline-lang";
import type { Operation, Scope, Task } from "effection";
import { depthsOf } from "../graph/depths.js";
import { type Job, type Outcome, runJob } from "../pipelines/run.js";
import type { Trace } from "../pipelines/trace.js";
import { Gate } from "./gate.js";

export interface StepState {
  /** How many batches have run. */
  currentBatch: number;
  /** The longest chain of calls, until branches and fallbacks show it to be otherwise. */
  totalBatches: number;
  /** The calls that the next step makes. */
  batchNodes: string[];
  completedNodes: { nodeId: string; nodeName: string; nodeType: string; valuePreview?: string }[];
  pendingNodes: string[];
}

/** A real run that stops before each batch of calls. */
export class Stepper {
  outcome: Outcome | undefined;
  readonly gate = new Gate();
  private readonly view: GraphView;
  private readonly trace: Trace;
  private readonly task: Task<void>;
  private readonly longestChain: number;
  private batch = 0;

  constructor(job: Job, scope: Scope) {
    this.trace = job.trace;
    this.view = viewOf(job.compiled.pipeline.graph);
    const depths = depthsOf(this.view, ({ kind }) => (kind === "call" ? 1 : 0));
    this.longestChain = [...depths.values()].reduce((most, depth) => Math.max(most, depth), 1);
    this.task = scope.run(() => this.run(job));
  }

  *advance(until: "batch" | "end"): Operation<void> {
    if (!this.outcome || this.batch === 0) this.batch++;
    this.gate.release(until);
    yield* this.gate.rest();
    if (until === "end" && this.outcome?.success) this.batch = Math.max(this.batch, this.longestChain);
  }

  halt(): Operation<void> {
    return this.task.halt();
  }

  state(): StepState {
    const completedNodes: StepState["completedNodes"] = [];
    const pendingNodes: string[] = [];
    for (const { id, kind, label } of this.view.nodes) {
      if (kind === "output") continue;
      const { status, valuePreview } = this.trace.stateOf(id);
      if (status === "completed") completedNodes.push({ nodeId: id, nodeName: label, nodeType: kind, valuePreview });
      else if (status !== "failed") pendingNodes.push(id);
    }
    const { batch, outcome } = this;
    const totalBatches = outcome?.success
      ? Math.max(1, batch)
      : Math.max(this.longestChain, outcome ? batch : batch + 1);
    return {
      currentBatch: batch,
      totalBatches,
      batchNodes: this.gate.waiting.map(String),
      completedNodes,
      pendingNodes,
    };
  }

  private *run(job: Job): Operation<void> {
    try {
      this.outcome = yield* runJob(job, this.gate.around(job.trace.listeners()));
    } finally {
      this.gate.close();
    }
  }
}
