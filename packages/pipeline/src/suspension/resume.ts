import { isDeepStrictEqual } from "node:util";
import type { Graph, Type, Value } from "@earthcloud/pipeline-lang";
import { suggest } from "@earthcloud/pipeline-lang/runtime";
import { InputError } from "../engine/input-error.js";
import type { ResumeInput } from "../engine/types.js";
import { needsOf, nodeAt, type Plan } from "../evaluation/plan.js";
import { decodeGiven, type Progress, tableOf } from "./progress.js";
import { typesByName } from "./stored.js";

function decodeAll(given: Record<string, unknown>, types: Map<string, Type>, what: string): [string, Value][] {
  const entries = Object.entries(given).filter(([, json]) => json !== undefined);
  return entries.map(([name, json]) => {
    const type = types.get(name);
    if (type) return [name, decodeGiven(json, type, name)];
    const [near] = suggest(name, [...types.keys()]);
    throw new InputError(`Unknown ${what} '${name.slice(0, 100)}'${near ? `. Did you mean '${near}'?` : ""}`);
  });
}

/** As they would be stored, where -0 is 0. */
function areSame(a: Value, b: Value): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(a)), JSON.parse(JSON.stringify(b)));
}

/** The names of the inputs that may have gone into the arguments of a finished call. */
function usedInputs(graph: Graph, { outcomes }: Progress): Set<string> {
  const lists = new Map(graph.nodes.flatMap((node) => (node.kind === "each" ? [[node.item, node.args]] : [])));
  const calls = new Set([...outcomes.keys()].map((key) => Number.parseInt(key, 10)));
  const used = new Set([...calls].flatMap((call) => nodeAt(graph, call).args));
  for (const node of used) for (const need of lists.get(node) ?? needsOf(nodeAt(graph, node))) used.add(need);
  return new Set(graph.inputs.filter(({ node }) => used.has(node)).map(({ name }) => name));
}

/** Adds what a resume brings, or throws `InputError` if that is at odds with what the execution has done. */
export function resumedProgress({ pipeline }: Plan, before: Progress, input: ResumeInput): Progress {
  const { graph } = pipeline;
  const given = tableOf(input, "What a resume is given");
  const [inputs, resolved] = [new Map(before.inputs), new Map(before.resolved)];
  const inputTypes = typesByName(graph, graph.inputs);
  let used: Set<string> | undefined;
  const additional = tableOf(given.additionalInputs ?? {}, "additionalInputs");
  const prepared = { ...additional, ...pipeline.prepare?.(additional) };
  for (const [name, value] of decodeAll(prepared, inputTypes, "input")) {
    const earlier = inputs.get(name);
    if (earlier !== undefined && !areSame(earlier, value)) {
      throw new InputError(`Input '${name}' was already given, with a different value`);
    }
    if (earlier === undefined && value !== null && inputTypes.get(name)?.kind === "optional") {
      used ??= usedInputs(graph, before);
      if (used.has(name))
        throw new InputError(`Input '${name}' was left out, and a finished call has taken it as None`);
    }
    inputs.set(name, value);
  }
  const valueTypes = typesByName(graph, graph.values);
  for (const [name, value] of decodeAll(tableOf(given.resolvedNodes ?? {}, "resolvedNodes"), valueTypes, "node")) {
    if (before.computed.has(name)) throw new InputError(`Node '${name}' is already computed`);
    resolved.set(name, value);
  }
  return { ...before, inputs, resolved, resumptionCount: before.resumptionCount + 1 };
}
