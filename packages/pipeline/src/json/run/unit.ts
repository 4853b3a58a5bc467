import type { Operation } from "effection";
import type { StageContext } from "../../modules/module.js";
import type { Surroundings } from "../components/component.js";
import type { Unit } from "../plan/units.js";
import { type Outcome, type Scope, SKIPPED } from "../templates/scope.js";
import { runStep } from "./step.js";

/** What the operator lets a pipeline reach. */
export type Host = Omit<Surroundings, "context"> & Pick<Scope, "env" | "secrets">;

/** Runs one node of the graph, given the values of the nodes that it needs. */
export function* runUnit(
  { step, inside }: Unit,
  input: Record<string, unknown>,
  earlier: { unit: Unit; value: unknown }[],
  host: Host,
  context: StageContext,
): Operation<unknown> {
  const outcomes = new Map<string, Outcome>();
  for (const { unit, value } of earlier) {
    const held =
      unit.inside.size === 1
        ? { [unit.step.id]: { output: value ?? null, status: "success", alias: unit.step.component.alias } }
        : (value as Record<string, Outcome>);
    for (const [id, outcome] of Object.entries(held)) {
      // Several trycatches may list one stage, and only some of them run it.
      if (outcome.status !== SKIPPED.status && !inside.has(id)) outcomes.set(id, outcome);
    }
  }

  const { output } = yield* runStep(step, {
    ...host,
    context,
    input,
    outcomes,
    steps: inside,
    reported: new Set(),
    started: 0,
  });
  if (inside.size === 1) return output;
  return Object.fromEntries([...inside.keys()].map((id) => [id, outcomes.get(id) ?? SKIPPED]));
}
