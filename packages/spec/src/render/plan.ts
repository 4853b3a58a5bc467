import type { TestCase, TestPlan } from "../author/plan.js";
import { numberSections } from "../walk/walk.js";
import { bullets, cite, document, heading, part, sectionBlocks, table } from "./markdown.js";

function row({ id, tier, evidence, rules, description, setup, expected }: TestCase): string[] {
  return [id, evidence === "harness" ? `${tier}, harness` : tier, rules.join(", "), description, setup, expected];
}

function categories(plan: TestPlan, level: number): string[] {
  return plan.categories.flatMap(({ title, notes, tests }) => [
    heading(level, title),
    notes ?? "",
    table(["Test", "Tier", "Rules", "Checks", "Setup", "Expected"], tests.map(row)),
  ]);
}

/**
 * A test plan as Markdown, the same each time. Its texts are taken to be Markdown already.
 * @example await writeFile("plan.md", renderTestPlanMarkdown(plan));
 */
export function renderTestPlanMarkdown(plan: TestPlan): string {
  const { categoriesSectionId: home, sections = [] } = plan;
  const housed = home !== undefined && numberSections(plan).has(home);
  const matrix = plan.coverageMatrix.map(({ ruleId, testIds }) => [ruleId, testIds.join(", ")]);
  const nonTests = plan.nonTests.map(({ id, description, reason }) => [id, description, reason]);
  const ambiguities = plan.ambiguitySurface.map(({ id, specSection, description, resolution, resolvedIn }) => [
    id,
    specSection,
    description,
    resolvedIn === undefined ? resolution : `${resolution} in ${resolvedIn}`,
  ]);
  return document([
    heading(1, plan.title),
    bullets([
      `Plan: ${cite({ specId: plan.id, version: plan.version })}, ${plan.status}`,
      `Tests ${cite(plan.testsSpec)}: ${plan.coreTier} core, ${plan.extendedTier} extended`,
      ...(plan.styleReference ? [`Style: ${plan.styleReference}`] : []),
    ]),
    ...sectionBlocks(sections, ({ id }, level) => (id === home ? categories(plan, level + 1) : [])),
    ...(housed ? [] : categories(plan, 2)),
    ...part("Coverage", table(["Rule", "Tests"], matrix)),
    ...part("Not tested", table(["Id", "What", "Why"], nonTests)),
    ...part("Ambiguities", table(["Id", "Section", "Question", "State"], ambiguities)),
  ]);
}
