import type { z } from "zod";
import { EvidenceTier, type Tier } from "./enums.js";
import { build, type Fields, present } from "./node.js";
import type * as schemas from "./schemas.js";

export type TestPlan = z.infer<typeof schemas.testPlan>;
export type TestCategory = z.infer<typeof schemas.testCategory>;
export type TestCase = z.infer<typeof schemas.testCase>;
export type Covers = z.infer<typeof schemas.covers>;
export type NonTest = z.infer<typeof schemas.nonTest>;
export type Ambiguity = z.infer<typeof schemas.ambiguity>;

const LISTS = ["categories", "coverageMatrix", "nonTests", "ambiguitySurface"] as const;

/**
 * How a specification is tested. `coreTier` and `extendedTier` state how many tests each tier has.
 * @example
 * TestPlan({
 *   id: "tides-plan", title: "Tides: tests", version: "1.0", status: Status.Active, testsSpec: { specId: "tides" },
 *   categories: [heights], coverageMatrix: [Covers("TIDE-1", ["T1"])], coreTier: 1, extendedTier: 0,
 * });
 */
export function TestPlan(fields: Fields<TestPlan, (typeof LISTS)[number]>): TestPlan {
  return build<TestPlan>("test-plan", fields, LISTS);
}

/** @example TestCategory({ id: "heights", title: "Heights", tests: [inMetres] }) */
export function TestCategory(fields: Fields<TestCategory, "tests">): TestCategory {
  return build<TestCategory>("test-category", fields, ["tests"]);
}

/**
 * One test and the ids of the rules that it checks. Its evidence is normative unless it says otherwise.
 * @example TestCase({ id: "T1", tier: Tier.Core, rules: ["TIDE-1"], description: "Units", setup: "Ask for Brest.", expected: "6.2" })
 */
export function TestCase(fields: Fields<TestCase, "rules" | "evidence">): TestCase {
  return build<TestCase>("test", { ...fields, evidence: fields.evidence ?? EvidenceTier.Normative }, ["rules"]);
}

/**
 * A row of the coverage matrix.
 * @example Covers("TIDE-1", ["T1", "T2"])
 */
export function Covers(ruleId: string, testIds: readonly string[] = []): Covers {
  return { ruleId, testIds };
}

/**
 * Something left untested on purpose.
 * @example NonTest({ id: "N1", description: "Storm surges", reason: "They cannot be staged." })
 */
export function NonTest(fields: Fields<NonTest>): NonTest {
  return present(fields);
}

/**
 * A question that the specification left open. `resolvedIn` starts with the version that answered it.
 * @example Ambiguity({ id: "A1", specSection: "height", description: "Which datum?", resolution: Resolution.Deferred })
 */
export function Ambiguity(fields: Fields<Ambiguity>): Ambiguity {
  return present(fields);
}

export function testsOf(plan: TestPlan): TestCase[] {
  return plan.categories.flatMap((category) => category.tests);
}

/** The tiers whose stated count is not the number of their tests. */
export function wrongCounts(plan: TestPlan): { field: string; stated: number; actual: number }[] {
  const count = (tier: Tier): number => testsOf(plan).filter((test) => test.tier === tier).length;
  return [
    { field: "coreTier", stated: plan.coreTier, actual: count("core") },
    { field: "extendedTier", stated: plan.extendedTier, actual: count("extended") },
  ].filter(({ stated, actual }) => stated !== actual);
}
