import type { Graph, Type, Value } from "@earthcloud/pipeline-lang";
import { z } from "zod";
import type { Outcome } from "../calls/caller.js";
import { InputError } from "../engine/input-error.js";
import type { Suspension } from "../engine/types.js";
import { nodeAt, type Plan } from "../evaluation/plan.js";
import { conforms } from "./conforms.js";
import { isTable, type Progress } from "./progress.js";

const VERSION = 1;

/** Not `z.record`, which drops the key `__proto__`. */
const table = z.custom<Record<string, unknown>>(isTable);
const stored = z.object({
  version: z.literal(VERSION),
  executionId: z.string(),
  structuralHash: z.string(),
  resumptionCount: z.int().min(0),
  inputs: table,
  resolved: table,
  calls: table,
  failures: table,
  computed: z.array(z.string()),
});

function corrupt(part: string): InputError {
  return new InputError(`The suspension is corrupt: '${part.slice(0, 100)}' is missing or not valid`);
}

/** The types of inputs or of named values. */
export function typesByName(graph: Graph, named: { name: string; node: number }[]): Map<string, Type> {
  return new Map(named.map(({ name, node }) => [name, nodeAt(graph, node).type]));
}

function readValues(
  part: string,
  values: Record<string, unknown>,
  typeOf: (key: string) => Type | undefined,
): Map<string, Value> {
  const read = new Map<string, Value>();
  for (const [key, value] of Object.entries(values)) {
    const type = typeOf(key);
    if (!type || !conforms(value, type)) throw corrupt(`${part}.${key}`);
    read.set(key, value);
  }
  return read;
}

/** Throws `InputError` unless this is a whole suspension of this very pipeline. */
export function readSuspension(json: unknown, { pipeline, steps }: Plan): Progress {
  if (!isTable(json)) throw new InputError("The suspension is corrupt: it is not an object");
  if (typeof json.version === "number" && json.version > VERSION) {
    throw new InputError(`The suspension has version ${json.version}, and this release reads version ${VERSION}`);
  }
  const { data, error } = stored.safeParse(json);
  if (!data) throw corrupt(error.issues[0]?.path.join(".") ?? "");
  if (data.structuralHash !== pipeline.structuralHash) {
    throw new InputError(
      `The pipeline has changed since it was suspended: its hash was ${data.structuralHash}, and is ${pipeline.structuralHash}`,
    );
  }
  const { graph } = pipeline;
  const [inputs, values] = [typesByName(graph, graph.inputs), typesByName(graph, graph.values)];
  const resultType = (key: string): Type | undefined => steps[Number.parseInt(key, 10)]?.call?.target.returns;
  const outcomes = new Map<string, Outcome>();
  for (const [key, value] of readValues("calls", data.calls, resultType)) outcomes.set(key, { ok: true, value });
  for (const [key, reason] of readValues("failures", data.failures, (key) => resultType(key) && { kind: "string" })) {
    outcomes.set(key, { ok: false, reason: reason as string });
  }
  return {
    executionId: data.executionId,
    resumptionCount: data.resumptionCount,
    inputs: readValues("inputs", data.inputs, (name) => inputs.get(name)),
    resolved: readValues("resolved", data.resolved, (name) => values.get(name)),
    outcomes,
    computed: new Set(data.computed),
  };
}

export function writeSuspension(progress: Progress, { pipeline }: Plan): Suspension {
  const outcomes = [...progress.outcomes];
  return {
    version: VERSION,
    executionId: progress.executionId,
    structuralHash: pipeline.structuralHash,
    resumptionCount: progress.resumptionCount,
    inputs: Object.fromEntries(progress.inputs),
    resolved: Object.fromEntries(progress.resolved),
    calls: Object.fromEntries(outcomes.flatMap(([key, outcome]) => (outcome.ok ? [[key, outcome.value]] : []))),
    failures: Object.fromEntries(outcomes.flatMap(([key, outcome]) => (outcome.ok ? [] : [[key, outcome.reason]]))),
    computed: [...progress.computed],
  };
}
