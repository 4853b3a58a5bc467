import { randomUUID } from "node:crypto";
import type { PortPipeline, PortRunOptions } from "../port.js";

export interface NodeState {
  status: "pending" | "running" | "completed" | "failed";
  /** The beginning of its value, as JSON. */
  valuePreview?: string;
  error?: string;
}

const PREVIEW_SIZE = 200;

function preview(value: unknown): string {
  const text = JSON.stringify(value) ?? "null";
  // A slice would keep the whole text alive; bytes are a copy.
  return text.length > PREVIEW_SIZE ? `${Buffer.from(text.slice(0, PREVIEW_SIZE)).toString()}…` : text;
}

/** What has become of each input, call and named value in one run. */
export class Trace {
  readonly executionId: string = randomUUID();
  /** The call that failed last. */
  failedNode: number | undefined;
  private readonly states = new Map<number, NodeState>();
  private readonly shown: Set<number>;
  private readonly outputs: Map<string, number>;

  constructor(readonly pipeline: PortPipeline) {
    const { nodes, inputs, values, outputs } = pipeline.graph;
    const calls = nodes.flatMap(({ kind }, index) => (kind === "call" ? [index] : []));
    this.shown = new Set([...calls, ...[...inputs, ...values, ...outputs].map(({ node }) => node)]);
    this.outputs = new Map(outputs.map(({ name, node }) => [`out:${name}`, node]));
  }

  /** By the id that a node has in a drawing. */
  stateOf(id: string): NodeState {
    return this.states.get(this.outputs.get(id) ?? Number(id)) ?? { status: "pending" };
  }

  /** The options that have a run recorded here. */
  listeners(): PortRunOptions {
    return {
      executionId: this.executionId,
      onValue: (node, value) => {
        if (this.shown.has(node)) this.states.set(node, { status: "completed", valuePreview: preview(value) });
      },
      onEvent: ({ type, moduleId, error }) => {
        const node = Number(moduleId);
        if (type === "module:start") this.states.set(node, { status: "running" });
        if (type === "module:complete") this.states.set(node, { status: "completed" });
        if (type === "module:failed") {
          this.states.set(node, { status: "failed", error });
          this.failedNode = node;
        }
      },
    };
  }
}
