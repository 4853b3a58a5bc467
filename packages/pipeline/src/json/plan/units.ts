import type { Source } from "../document/source.js";
import { limits } from "../limits.js";
import { order } from "./order.js";
import { membersOf, type Step } from "./steps.js";

/** A stage that no trycatch owns, with all that runs inside it: one node of the graph. */
export interface Unit {
  step: Step;
  /** Itself, and the stages that it owns at any depth. */
  inside: Map<string, Step>;
  /** The other units that hold a stage which one of its own depends on or names. */
  needs: Set<string>;
}

/** Groups the stages into units, each after those that it needs, and reports cycles. */
export function planUnits(source: Source, steps: Map<string, Step>): Unit[] {
  const stepOf = (id: string): Step => steps.get(id) as Step;
  const reported = new Set<string>();
  function sort(ids: Iterable<string>, needs: (id: string) => Iterable<string>, what: string): string[] {
    const { sorted, cycles } = order(ids, needs);
    for (const cycle of cycles) {
      if (cycle.some((id) => reported.has(id))) continue;
      for (const id of cycle) reported.add(id);
      const shown = cycle.length > 12 ? [...cycle.slice(0, 10), "…", cycle[0]] : cycle;
      source.error("E031", `${what}: ${shown.join(" -> ")}`, [...stepOf(cycle[0] ?? "").path, "id"]);
    }
    return sorted;
  }

  const depths = new Map<string, number>();
  for (const id of sort(steps.keys(), (each) => membersOf(stepOf(each)), "A trycatch contains itself")) {
    const depth = membersOf(stepOf(id)).reduce((most, member) => Math.max(most, 1 + (depths.get(member) ?? 0)), 0);
    depths.set(id, depth);
    if (depth === limits.trycatchDepth + 1) {
      source.error("E015", `A trycatch is nested more than ${limits.trycatchDepth} deep`, [...stepOf(id).path, "id"]);
    }
  }
  sort(steps.keys(), (id) => stepOf(id).dependsOn, "Cycle of stages");

  const owned = new Set([...steps.values()].flatMap(membersOf));
  const units = new Map<string, Unit>();
  const holders = new Map([...steps.keys()].map((id) => [id, [] as string[]]));
  let held = 0;
  for (const step of steps.values()) {
    if (owned.has(step.id)) continue;
    const inside = new Map([[step.id, step]]);
    for (const outer of inside.values()) for (const id of membersOf(outer)) inside.set(id, stepOf(id));
    for (const id of inside.keys()) holders.get(id)?.push(step.id);
    units.set(step.id, { step, inside, needs: new Set() });
    held += inside.size;
    if (held > limits.stages) {
      source.error(
        "E015",
        `A pipeline has at most ${limits.stages} stages, a shared one counting each time`,
        step.path,
      );
      return [];
    }
  }

  for (const { step, inside, needs } of units.values()) {
    for (const id of new Set([...inside.values()].flatMap(namedBy))) {
      // Within a trycatch the lists give the order. A plain stage that names itself is a cycle.
      if (inside.size > 1 && inside.has(id)) continue;
      for (const holder of holders.get(id) ?? []) needs.add(holder);
    }
    if (inside.size > 1) needs.delete(step.id);
  }
  return sort(units.keys(), (id) => units.get(id)?.needs ?? [], "Cycle of stages").map((id) => units.get(id) as Unit);
}

function namedBy(step: Step): string[] {
  return [...step.dependsOn, ...step.references.flatMap(({ value }) => ("id" in value ? [value.id] : []))];
}
