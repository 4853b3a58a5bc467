import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import canonicalize from "canonicalize";
import type { TestPlan } from "../author/plan.js";
import * as schemas from "../author/schemas.js";
import type { Spec } from "../author/spec.js";
import { numberSections } from "../walk/walk.js";
import { planFaults, type StructuralError, shapeFaults, specFaults } from "./faults.js";

interface Stamp {
  /** `sha256:` and the hex digest of the compact, key-sorted JSON of all other fields but `_normalizedAt`. */
  _hash: string;
  _normalizedAt: string;
}

export type NormalizedSpec = Spec &
  Stamp & {
    /** By section id, such as `§2.1`. */
    _sectionNumbering: Record<string, string>;
    /** By the id of a rule or an invariant: its section's number. */
    _ruleLocations: Record<string, string>;
  };
export type NormalizedTestPlan = TestPlan & Stamp;
export type NormalizeResult<Value> = { ok: true; value: Value } | { ok: false; errors: StructuralError[] };

function stamp<Content extends object>(content: Content): NormalizeResult<Content & Stamp> {
  const { _hash, _normalizedAt, ...hashed } = content as Content & Partial<Stamp>;
  let json: string;
  try {
    json = canonicalize(hashed) ?? "";
  } catch (error) {
    return { ok: false, errors: [{ code: "INVALID_SHAPE", path: "", message: `It has no JSON form: ${error}` }] };
  }
  const digest = bytesToHex(sha256(utf8ToBytes(json)));
  return { ok: true, value: { ...content, _hash: `sha256:${digest}`, _normalizedAt: new Date().toISOString() } };
}

/**
 * Checks one specification by itself, reporting every fault, then numbers its sections and hashes it.
 * @example
 * const result = normalizeSpec(spec);
 * console.log(result.ok ? result.value._hash : result.errors);
 */
export function normalizeSpec(spec: Spec): NormalizeResult<NormalizedSpec> {
  const misshapen = shapeFaults(schemas.spec, spec);
  const errors = misshapen.length > 0 ? misshapen : [...specFaults(spec)];
  if (errors.length > 0) return { ok: false, errors };
  const numbers = numberSections(spec);
  const located = [...spec.rules, ...spec.invariants].map(
    ({ id, section }) => [id, numbers.get(section) ?? ""] as const,
  );
  return stamp({
    ...spec,
    _sectionNumbering: Object.fromEntries(numbers),
    _ruleLocations: Object.fromEntries(located),
  });
}

/**
 * Checks one plan by itself, reporting every fault, then hashes it.
 * @example
 * const result = normalizeTestPlan(plan);
 * console.log(result.ok ? result.value._hash : result.errors);
 */
export function normalizeTestPlan(plan: TestPlan): NormalizeResult<NormalizedTestPlan> {
  const misshapen = shapeFaults(schemas.testPlan, plan);
  const errors = misshapen.length > 0 ? misshapen : [...planFaults(plan)];
  return errors.length > 0 ? { ok: false, errors } : stamp(plan);
}
