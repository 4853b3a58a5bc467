import type { Field, Graph, Node, Type } from "@earthcloud/pipeline-lang";
import type { Stage } from "../../modules/module.js";
import type { Property } from "../document/input-schema.js";
import type { Source } from "../document/source.js";
import { type Host, runUnit } from "../run/unit.js";
import { assembleInput, inputsReadBy } from "./inputs.js";
import type { Unit } from "./units.js";

const ANY: Type = { kind: "any" };
const OUTCOME: Type = {
  kind: "record",
  fields: [
    { name: "output", type: ANY },
    { name: "status", type: { kind: "string" } },
    { name: "alias", type: { kind: "optional", item: { kind: "string" } } },
  ],
};

/** A plain stage's node holds its output. A trycatch's holds the outcome of each stage inside it, by id. */
function typeOf({ inside }: Unit): Type {
  return inside.size === 1
    ? ANY
    : { kind: "record", fields: [...inside.keys()].map((name) => ({ name, type: OUTCOME })) };
}

/** One call for each unit, named by its stage's id. The units come in an order in which they can run. */
export function buildGraph(
  source: Source,
  units: Unit[],
  inputs: Map<string, Property>,
  outputId: string,
  host: Host,
): { graph: Graph; stages: Map<string, Stage> } {
  const graph: Graph = { nodes: [], inputs: [], values: [], outputs: [] };
  const stages = new Map<string, Stage>();
  const add = (node: Node): number => graph.nodes.push(node) - 1;
  const argumentsByName = new Map<string, Field & { node: number }>();
  const unitsById = new Map(units.map((unit) => [unit.step.id, unit]));
  const outputUnit = units.findLast((unit) => unit.inside.has(outputId)) as Unit;

  for (const [name, { type, example }] of inputs) {
    const node = add({ kind: "input", name, type, args: [] });
    graph.inputs.push({ name, node, ...(example !== undefined && { example }) });
    argumentsByName.set(`input.${name}`, { name: `input.${name}`, type, node });
  }

  for (const unit of units) {
    const { id, path, component } = unit.step;
    const read = inputsReadBy(unit.inside.values(), inputs);
    // The result waits for every required input, even one that no stage reads.
    if (unit === outputUnit) for (const [name, { type }] of inputs) if (type.kind !== "optional") read.add(name);
    const names = [...[...read].map((name) => `input.${name}`), ...[...unit.needs].map((need) => `stages.${need}`)];
    const params = names.flatMap((name) => argumentsByName.get(name) ?? []);
    const type = typeOf(unit);
    const args = params.map((param) => param.node);
    const node = add({ kind: "call", module: id, options: {}, type, args, span: source.spanOf(path) });
    argumentsByName.set(`stages.${id}`, { name: `stages.${id}`, type, node });
    graph.values.push({ name: id, node, lazy: false });
    stages.set(id, {
      name: id,
      description: component.name,
      version: "1.0",
      tags: [],
      params: params.map((param) => ({ name: param.name, type: param.type })),
      returns: type,
      run(values, context) {
        const input = assembleInput(
          [...read].map((name) => [name, values[`input.${name}`]]),
          inputs,
        );
        const earlier = [...unit.needs].map((need) => ({
          unit: unitsById.get(need) as Unit,
          value: values[`stages.${need}`],
        }));
        return runUnit(unit, input, earlier, host, context);
      },
    });

    if (unit !== outputUnit) continue;
    let result = node;
    if (unit.inside.size > 1) {
      result = add({ kind: "pure", op: "field", name: outputId, type: OUTCOME, args: [result] });
      result = add({ kind: "pure", op: "field", name: "output", type: ANY, args: [result] });
    }
    graph.outputs.push({ name: "result", node: result });
  }
  return { graph, stages };
}
