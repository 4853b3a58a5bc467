import { z } from "zod";
import { ChangeType, EvidenceTier, Resolution, Status, Strength, Tier } from "./enums.js";

const text = z.string();
const list = <T extends z.ZodType>(item: T): z.ZodReadonly<z.ZodArray<T>> => z.array(item).readonly();

export const reference = z.object({ specId: text, version: text.optional() });
export const amends = reference.extend({ sections: list(text).optional() });
export const unchangedSection = z.object({ targetSpec: text, section: text });
export const changedSection = unchangedSection.extend({ changeType: z.enum(ChangeType) });
export const amendment = z.object({
  changedSections: list(changedSection),
  unchangedSections: list(unchangedSection),
  preservedBehavior: list(text),
  newBehavior: list(text),
});

export const section = z.object({
  tisyn_spec: z.literal("section"),
  id: text,
  title: text,
  normative: z.boolean(),
  prose: text,
  get subsections(): z.ZodReadonly<z.ZodArray<typeof section>> {
    return z.array(section).readonly();
  },
});

export const rule = z.object({
  tisyn_spec: z.literal("rule"),
  id: text,
  section: text,
  strength: z.enum(Strength),
  statement: text,
  prose: text.optional(),
});
export const invariant = z.object({ tisyn_spec: z.literal("invariant"), id: text, section: text, statement: text });
export const errorCode = z.object({
  tisyn_spec: z.literal("error-code"),
  code: text,
  section: text,
  trigger: text,
  requiredContent: list(text).optional(),
});
export const concept = z.object({ tisyn_spec: z.literal("concept"), name: text, section: text, description: text });
export const term = z.object({ tisyn_spec: z.literal("term"), term: text, section: text, definition: text });

const heading = { id: text, title: text, version: text, status: z.enum(Status) };

export const spec = z.object({
  tisyn_spec: z.literal("spec"),
  ...heading,
  sections: list(section),
  dependsOn: list(reference),
  amends: list(amends),
  complements: list(reference),
  implements: list(reference),
  rules: list(rule),
  errorCodes: list(errorCode),
  concepts: list(concept),
  invariants: list(invariant),
  terms: list(term),
  amendment: amendment.optional(),
});

export const testCase = z.object({
  tisyn_spec: z.literal("test"),
  id: text,
  tier: z.enum(Tier),
  rules: list(text),
  description: text,
  setup: text,
  expected: text,
  evidence: z.enum(EvidenceTier),
});
export const testCategory = z.object({
  tisyn_spec: z.literal("test-category"),
  id: text,
  title: text,
  tests: list(testCase),
  notes: text.optional(),
});
export const covers = z.object({ ruleId: text, testIds: list(text) });
export const nonTest = z.object({ id: text, description: text, reason: text });
export const ambiguity = z.object({
  id: text,
  specSection: text,
  description: text,
  resolution: z.enum(Resolution),
  resolvedIn: text.optional(),
});

export const testPlan = z.object({
  tisyn_spec: z.literal("test-plan"),
  ...heading,
  testsSpec: reference,
  categories: list(testCategory),
  coverageMatrix: list(covers),
  nonTests: list(nonTest),
  ambiguitySurface: list(ambiguity),
  coreTier: z.number(),
  extendedTier: z.number(),
  /** Prose to render around the tests. */
  sections: list(section).optional(),
  /** The prose section under which the categories are rendered; without it they follow the prose. */
  categoriesSectionId: text.optional(),
  /** The document whose style the plan follows. */
  styleReference: text.optional(),
});
