export { type Acquire, type AcquireOptions, createAcquire, type ManifestEntry } from "./acquire/acquire.js";
export { ChangeType, EvidenceTier, Resolution, Status, Strength, Tier } from "./author/enums.js";
export { Ambiguity, Covers, NonTest, TestCase, TestCategory, TestPlan } from "./author/plan.js";
export {
  Amendment,
  Amends,
  ChangedSection,
  Complements,
  DependsOn,
  ImplementsSpec,
  type SpecReference,
  UnchangedSection,
} from "./author/relations.js";
export { Concept, ErrorCode, Invariant, Rule, Section, Spec, Term } from "./author/spec.js";
export type { Finding, ValidationReport } from "./corpus/findings.js";
export { buildRegistry, type SpecRegistry } from "./corpus/registry.js";
export { type CoverageReport, checkCoverage, isReady, validateCorpus } from "./corpus/validate.js";
export type { StructuralError } from "./normalize/faults.js";
export {
  type NormalizedSpec,
  type NormalizedTestPlan,
  type NormalizeResult,
  normalizeSpec,
  normalizeTestPlan,
} from "./normalize/normalize.js";
export { renderTestPlanMarkdown } from "./render/plan.js";
export { renderSpecMarkdown } from "./render/spec.js";
export { collectErrorCodes, collectRules, collectTerms, walkSections } from "./walk/walk.js";
