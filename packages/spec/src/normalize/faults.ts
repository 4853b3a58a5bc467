import type { z } from "zod";
import { type TestPlan, wrongCounts } from "../author/plan.js";
import type { Section, Spec } from "../author/spec.js";
import { numberSections } from "../walk/walk.js";

/** Why a specification or a plan was refused. `path` is like `rules[2].section`. */
export interface StructuralError {
  code:
    | "INVALID_SHAPE"
    | "EMPTY_FIELD"
    | "NO_SECTIONS"
    | "DUPLICATE_ID"
    | "UNKNOWN_SECTION"
    | "NO_RULES"
    | "TIER_COUNT";
  path: string;
  message: string;
  detail?: Record<string, unknown>;
}

type Faults = Generator<StructuralError>;

const MOST_LEVELS = 200;

/** Also catches a cycle, on which the schemas would never end. */
function tooDeep(value: unknown, level = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  return level >= MOST_LEVELS || Object.values(value).some((inner) => tooDeep(inner, level + 1));
}

export function shapeFaults(schema: z.ZodType, value: unknown): StructuralError[] {
  const code = "INVALID_SHAPE";
  if (tooDeep(value)) return [{ code, path: "", message: `It has a cycle, or over ${MOST_LEVELS} levels.` }];
  return (schema.safeParse(value).error?.issues ?? []).map((issue) => {
    const steps = issue.path.map((key) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
    const path = steps.join("").replace(/^\./, "");
    return { code, path, message: path ? `'${path}': ${issue.message}.` : `${issue.message}.` };
  });
}

function* filled(path: string, text: string): Faults {
  if (text.trim() === "") yield { code: "EMPTY_FIELD", path, message: `'${path}' must not be empty.` };
}

function* allFilled<Key extends string>(at: string, items: readonly Record<Key, string>[], ...keys: Key[]): Faults {
  for (const [n, item] of items.entries()) for (const key of keys) yield* filled(`${at}[${n}].${key}`, item[key]);
}

function* newId(path: string, id: string, seen: Set<string>): Faults {
  yield* filled(path, id);
  if (seen.has(id)) yield { code: "DUPLICATE_ID", path, message: `'${path}' repeats the id "${id}".`, detail: { id } };
  seen.add(id);
}

function* sectionFaults(at: string, sections: readonly Section[], seen = new Set<string>()): Faults {
  for (const [n, section] of sections.entries()) {
    yield* newId(`${at}[${n}].id`, section.id, seen);
    yield* sectionFaults(`${at}[${n}].subsections`, section.subsections, seen);
  }
}

function* known(path: string, section: string, sections: ReadonlyMap<string, string>): Faults {
  if (sections.has(section)) return;
  yield { code: "UNKNOWN_SECTION", path, message: `'${path}': there is no section "${section}".`, detail: { section } };
}

export function* specFaults(spec: Spec): Faults {
  yield* filled("id", spec.id);
  yield* filled("version", spec.version);
  if (spec.sections.length === 0) yield { code: "NO_SECTIONS", path: "sections", message: "It needs a section." };
  yield* sectionFaults("sections", spec.sections);
  yield* allFilled("rules", spec.rules, "id", "statement");
  yield* allFilled("invariants", spec.invariants, "id", "statement");
  yield* allFilled("errorCodes", spec.errorCodes, "code", "trigger");
  yield* allFilled("concepts", spec.concepts, "name");
  yield* allFilled("terms", spec.terms, "term");
  for (const [n, { requiredContent }] of spec.errorCodes.entries()) {
    const path = `errorCodes[${n}].requiredContent`;
    if (requiredContent?.length === 0) yield* filled(path, "");
    for (const [m, text] of (requiredContent ?? []).entries()) yield* filled(`${path}[${m}]`, text);
  }
  for (const list of ["dependsOn", "amends", "complements", "implements"] as const) {
    yield* allFilled(list, spec[list], "specId");
  }
  const sections = numberSections(spec);
  for (const list of ["rules", "invariants", "errorCodes", "concepts", "terms"] as const) {
    for (const [n, item] of spec[list].entries()) yield* known(`${list}[${n}].section`, item.section, sections);
  }
}

export function* planFaults(plan: TestPlan): Faults {
  yield* filled("id", plan.id);
  yield* filled("testsSpec.specId", plan.testsSpec.specId);
  yield* sectionFaults("sections", plan.sections ?? []);
  if (plan.categoriesSectionId !== undefined) {
    yield* known("categoriesSectionId", plan.categoriesSectionId, numberSections(plan));
  }
  const categories = new Set<string>();
  for (const [n, category] of plan.categories.entries()) {
    yield* newId(`categories[${n}].id`, category.id, categories);
    yield* allFilled(`categories[${n}].tests`, category.tests, "id");
    for (const [m, { id, rules }] of category.tests.entries()) {
      const path = `categories[${n}].tests[${m}].rules`;
      if (rules.length === 0) yield { code: "NO_RULES", path, message: `Test "${id}" names no rule.` };
      for (const [k, rule] of rules.entries()) yield* filled(`${path}[${k}]`, rule);
    }
  }
  yield* allFilled("coverageMatrix", plan.coverageMatrix, "ruleId");
  yield* allFilled("nonTests", plan.nonTests, "id");
  yield* allFilled("ambiguitySurface", plan.ambiguitySurface, "id");
  for (const { field, stated, actual } of wrongCounts(plan)) {
    const message = `'${field}' is ${stated}, but the plan has ${actual} such tests.`;
    yield { code: "TIER_COUNT", path: field, message, detail: { stated, actual } };
  }
}
