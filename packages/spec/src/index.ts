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
