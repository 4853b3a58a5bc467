import type { TestPlan } from "../author/plan.js";
import { type Findings, finding, report, type ValidationReport } from "./findings.js";
import { errorCodes, identity, vocabulary } from "./names.js";
import { coverage, linkage, plansOf, staleness, uncovered } from "./plans.js";
import type { SpecRegistry } from "./registry.js";
import { amendments, references, sectionLists } from "./relations.js";

export interface CoverageReport extends ValidationReport {
  specId: string;
  /** Ids of the rules and invariants for which the matrix lists no core test. */
  uncoveredRules: string[];
}

function* ofEachPlan(registry: SpecRegistry, check: typeof coverage): Findings {
  for (const plan of registry.testPlans.values()) {
    const spec = registry.specs.get(plan.testsSpec.specId);
    if (spec) yield* check(registry, spec, plan);
  }
}

/**
 * Checks the specifications and plans against each other, and reports every fault.
 * @example for (const { check, message } of validateCorpus(registry).errors) console.log(check, message);
 */
export function validateCorpus(registry: SpecRegistry): ValidationReport {
  return report([
    ...identity(registry),
    ...linkage(registry),
    ...ofEachPlan(registry, coverage),
    ...amendments(registry),
    ...sectionLists(registry),
    ...references(registry),
    ...vocabulary(registry),
    ...ofEachPlan(registry, staleness),
    ...errorCodes(registry),
  ]);
}

function activePlan(registry: SpecRegistry, specId: string): TestPlan | undefined {
  return plansOf(registry, specId).find(({ status }) => status === "active");
}

/**
 * How well a specification's first active plan covers it. Without such a plan, every rule is uncovered.
 * @example checkCoverage(registry, "tides").uncoveredRules // ["TIDE-2"]
 */
export function checkCoverage(registry: SpecRegistry, specId: string): CoverageReport {
  const spec = registry.specs.get(specId);
  if (!spec) {
    const unknown = finding("V3-0", `There is no specification "${specId}".`, { specId });
    return { specId, ...report([unknown]), uncoveredRules: [] };
  }
  const plan = activePlan(registry, specId);
  return { specId, ...report(plan ? coverage(registry, spec, plan) : []), uncoveredRules: uncovered(spec, plan) };
}

/**
 * Whether a specification is active, wholly covered by an active plan, and free of unresolved ambiguities.
 * @example isReady(registry, "tides") // true
 */
export function isReady(registry: SpecRegistry, specId: string): boolean {
  const plan = activePlan(registry, specId);
  if (!plan || registry.specs.get(specId)?.status !== "active") return false;
  const { errors, uncoveredRules } = checkCoverage(registry, specId);
  const open = plan.ambiguitySurface.some(({ resolution }) => resolution === "unresolved");
  return errors.length === 0 && uncoveredRules.length === 0 && !open;
}
