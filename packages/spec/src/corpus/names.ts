import type { Spec } from "../author/spec.js";
import { type Findings, finding, repeats } from "./findings.js";
import { requirementsOf, type SpecRegistry } from "./registry.js";

function owned<Item>(registry: SpecRegistry, items: (spec: Spec) => readonly Item[]): (Item & { specId: string })[] {
  return registry.given.specs.flatMap((spec) => items(spec).map((item) => ({ ...item, specId: spec.id })));
}

/** V1 */
export function* identity(registry: SpecRegistry): Findings {
  const { specs, testPlans } = registry.given;
  for (const { id, title } of specs) {
    if (id.trim() === "") yield finding("V1-1", `The specification "${title}" has no id.`, { specId: id });
  }
  for (const { id, title } of testPlans) {
    if (id.trim() === "") yield finding("V1-2", `The plan "${title}" has no id.`, { testPlanId: id });
  }
  for (const [{ id }] of repeats(specs, (spec) => spec.id)) {
    yield finding("V1-3", `Two specifications have the id "${id}".`, { specId: id });
  }
  for (const [{ id }] of repeats(testPlans, (plan) => plan.id)) {
    yield finding("V1-4", `Two plans have the id "${id}".`, { testPlanId: id });
  }
  for (const [{ id, specId }, first] of repeats(owned(registry, requirementsOf), (rule) => rule.id)) {
    yield finding("V1-5", `Rule ${id} of "${specId}" is already in "${first.specId}".`, { specId, ruleId: id });
  }
  const codes = owned(registry, (spec) => spec.errorCodes);
  for (const [{ code, specId }, first] of repeats(codes, (error) => error.code)) {
    yield finding("V1-6", `Error code ${code} of "${specId}" is already in "${first.specId}".`, { specId });
  }
}

/** V7 */
export function* vocabulary(registry: SpecRegistry): Findings {
  const terms = owned(registry, (spec) => spec.terms);
  for (const [{ term, specId }, first] of repeats(terms, (item) => item.term)) {
    if (specId === first.specId) continue;
    yield finding("V7-1", `The term "${term}" is defined by both "${first.specId}" and "${specId}".`, { specId });
  }
  const concepts = owned(registry, (spec) => spec.concepts);
  for (const [{ name, description, specId }, first] of repeats(concepts, (item) => item.name)) {
    if (description === first.description) continue;
    yield finding("V7-2", `"${first.specId}" and "${specId}" describe the concept "${name}" differently.`, { specId });
  }
}

/** V9 */
export function* errorCodes({ specs }: SpecRegistry): Findings {
  for (const spec of specs.values()) {
    const rules = new Set(requirementsOf(spec).map(({ id }) => id));
    for (const { code, section, trigger, requiredContent } of spec.errorCodes) {
      const place = { specId: spec.id, sectionId: section };
      if (trigger.trim() === "") yield finding("V9-1", `Error code ${code} has no trigger.`, place);
      if (requiredContent?.length === 0 || requiredContent?.some((text) => text.trim() === "")) {
        yield finding("V9-2", `Error code ${code} has an empty 'requiredContent'.`, place);
      }
      if (rules.has(code))
        yield finding("V9-3", `${code} is both an error code and a rule.`, { ...place, ruleId: code });
    }
  }
}
