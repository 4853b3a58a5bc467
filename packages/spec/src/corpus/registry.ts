import { Strength } from "../author/enums.js";
import type { TestPlan } from "../author/plan.js";
import type { Spec } from "../author/spec.js";

interface Location {
  readonly specId: string;
  readonly section: string;
}

/** A corpus, indexed. Where a key is repeated the first stands, and `validateCorpus` reports the rest. */
export interface SpecRegistry {
  readonly specs: ReadonlyMap<string, Spec>;
  readonly testPlans: ReadonlyMap<string, TestPlan>;
  /** Rules, and invariants as MUST. */
  readonly ruleIndex: ReadonlyMap<string, Location & { readonly strength: Strength }>;
  readonly errorCodeIndex: ReadonlyMap<string, Location & { readonly trigger: string }>;
  readonly conceptIndex: ReadonlyMap<string, Location & { readonly description: string }>;
  /** The id of the specification that defines each term. */
  readonly termAuthority: ReadonlyMap<string, string>;
  /** Everything that the registry was built from, repeats included. */
  readonly given: { readonly specs: readonly Spec[]; readonly testPlans: readonly TestPlan[] };
}

function refuse(): never {
  throw new TypeError("A registry is read-only: build a new one.");
}

function index<Value>(entries: (readonly [string, Value])[]): ReadonlyMap<string, Value> {
  const map = new Map<string, Value>();
  for (const [key, value] of entries) if (!map.has(key)) map.set(key, value);
  return Object.defineProperties(map, { set: { value: refuse }, delete: { value: refuse }, clear: { value: refuse } });
}

/** The rules and the invariants, which count as MUST. */
export function requirementsOf(spec: Spec): { id: string; section: string; strength: Strength; statement: string }[] {
  return [...spec.rules, ...spec.invariants.map((invariant) => ({ ...invariant, strength: Strength.MUST }))];
}

/**
 * Indexes specifications and plans, normalised or not. It checks nothing.
 * @example buildRegistry([spec], [plan]).ruleIndex.get("TIDE-1") // { specId: "tides", section: "height", strength: "MUST" }
 */
export function buildRegistry(specs: readonly Spec[], testPlans: readonly TestPlan[] = []): SpecRegistry {
  const across = <Value>(entries: (spec: Spec, specId: string) => [string, Value][]): ReadonlyMap<string, Value> =>
    index(specs.flatMap((spec) => entries(spec, spec.id)));
  return Object.freeze({
    specs: index(specs.map((spec) => [spec.id, spec])),
    testPlans: index(testPlans.map((plan) => [plan.id, plan])),
    ruleIndex: across((spec, specId) =>
      requirementsOf(spec).map(({ id, section, strength }) => [id, { specId, section, strength }]),
    ),
    errorCodeIndex: across((spec, specId) =>
      spec.errorCodes.map(({ code, section, trigger }) => [code, { specId, section, trigger }]),
    ),
    conceptIndex: across((spec, specId) =>
      spec.concepts.map(({ name, section, description }) => [name, { specId, section, description }]),
    ),
    termAuthority: across((spec, specId) => spec.terms.map(({ term }) => [term, specId])),
    given: { specs: [...specs], testPlans: [...testPlans] },
  });
}
