import { type TestPlan, testsOf, wrongCounts } from "../author/plan.js";
import type { Spec } from "../author/spec.js";
import { numberSections } from "../walk/walk.js";
import { type Findings, finding } from "./findings.js";
import { requirementsOf, type SpecRegistry } from "./registry.js";

export function plansOf({ testPlans }: SpecRegistry, specId: string): TestPlan[] {
  return [...testPlans.values()].filter((plan) => plan.testsSpec.specId === specId);
}

/** V2 */
export function* linkage(registry: SpecRegistry): Findings {
  for (const { id, testsSpec } of registry.testPlans.values()) {
    const { specId, version } = testsSpec;
    const place = { specId, testPlanId: id };
    const spec = registry.specs.get(specId);
    if (!spec) yield finding("V2-1", `Plan "${id}" tests "${specId}", which is not in the corpus.`, place);
    else if (version !== undefined && version !== spec.version) {
      yield finding("V2-2", `Plan "${id}" tests version ${version} of "${specId}", now at ${spec.version}.`, place);
    }
  }
  for (const { id, status } of registry.specs.values()) {
    if (status !== "active" || plansOf(registry, id).length > 0) continue;
    yield finding("V2-3", `The active specification "${id}" has no plan.`, { specId: id });
  }
}

/** The rules for which the matrix lists no core test of the plan. */
export function uncovered(spec: Spec, plan: TestPlan | undefined): string[] {
  const core = new Set((plan ? testsOf(plan) : []).filter(({ tier }) => tier === "core").map(({ id }) => id));
  const rows = plan?.coverageMatrix.filter(({ testIds }) => testIds.some((id) => core.has(id)));
  const covered = new Set(rows?.map(({ ruleId }) => ruleId));
  return requirementsOf(spec).flatMap(({ id }) => (covered.has(id) ? [] : id));
}

/** V3 */
export function* coverage(registry: SpecRegistry, spec: Spec, plan: TestPlan): Findings {
  const place = { specId: spec.id, testPlanId: plan.id };
  const rules = new Set(requirementsOf(spec).map(({ id }) => id));
  const tests = new Set(testsOf(plan).map(({ id }) => id));
  for (const { ruleId, testIds } of plan.coverageMatrix) {
    const row = { ...place, ruleId };
    if (!rules.has(ruleId)) yield finding("V3-1", `The matrix names ${ruleId}, which is not in "${spec.id}".`, row);
    for (const id of testIds) {
      if (!tests.has(id)) yield finding("V3-2", `The matrix names test ${id}, which is not in "${plan.id}".`, row);
    }
  }
  for (const test of testsOf(plan)) {
    for (const ruleId of test.rules.filter((id) => !registry.ruleIndex.has(id))) {
      yield finding("V3-3", `Test ${test.id} names the unknown rule ${ruleId}.`, { ...place, ruleId });
    }
  }
  const listed = new Set(plan.coverageMatrix.map(({ ruleId }) => ruleId));
  for (const ruleId of rules) {
    if (!listed.has(ruleId)) yield finding("V3-4", `${ruleId} is not in the matrix.`, { ...place, ruleId });
  }
  for (const ruleId of uncovered(spec, plan))
    yield finding("V3-5", `${ruleId} has no core test.`, { ...place, ruleId });
  for (const { field, stated, actual } of wrongCounts(plan)) {
    yield finding("V3-6", `'${field}' of "${plan.id}" is ${stated}, but it has ${actual} such tests.`, place);
  }
}

/** V8 */
export function* staleness(registry: SpecRegistry, spec: Spec, plan: TestPlan): Findings {
  const place = { specId: spec.id, testPlanId: plan.id };
  for (const test of testsOf(plan)) {
    for (const ruleId of test.rules.filter((id) => !registry.ruleIndex.has(id))) {
      yield finding("V8-1", `Test ${test.id} is stale: the corpus no longer has ${ruleId}.`, { ...place, ruleId });
    }
  }
  const sections = numberSections(spec);
  for (const { id, specSection, resolvedIn } of plan.ambiguitySurface) {
    const at = { ...place, sectionId: specSection };
    if (!sections.has(specSection)) {
      yield finding("V8-2", `Ambiguity ${id} is about "${specSection}", which is no section of "${spec.id}".`, at);
    }
    if (resolvedIn !== undefined && !/^\d+\.\d+/.test(resolvedIn)) {
      yield finding("V8-3", `'resolvedIn' of ambiguity ${id} does not start with a version such as 1.2.`, at);
    }
  }
}
