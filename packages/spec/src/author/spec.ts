import type { z } from "zod";
import { build, type Fields } from "./node.js";
import type * as schemas from "./schemas.js";

export type Spec = z.infer<typeof schemas.spec>;
export type Section = z.infer<typeof schemas.section>;
export type Rule = z.infer<typeof schemas.rule>;
export type Invariant = z.infer<typeof schemas.invariant>;
export type ErrorCode = z.infer<typeof schemas.errorCode>;
export type Concept = z.infer<typeof schemas.concept>;
export type Term = z.infer<typeof schemas.term>;

const LISTS = [
  "sections",
  "dependsOn",
  "amends",
  "complements",
  "implements",
  "rules",
  "errorCodes",
  "concepts",
  "invariants",
  "terms",
] as const;

/**
 * A specification. Rules and the other items lie flat on it, each naming the id of its section.
 * @example
 * Spec({
 *   id: "tides", title: "Tides", version: "1.0", status: Status.Active,
 *   sections: [Section({ id: "height", title: "Height", normative: true, prose: "" })],
 *   rules: [Rule({ id: "TIDE-1", section: "height", strength: Strength.MUST, statement: "Heights are in metres." })],
 * });
 */
export function Spec(fields: Fields<Spec, (typeof LISTS)[number]>): Spec {
  return build<Spec>("spec", fields, LISTS);
}

/**
 * A heading with its Markdown prose. It is numbered by its place.
 * @example Section({ id: "scope", title: "Scope", normative: false, prose: "Ports of the Atlantic." })
 */
export function Section(fields: Fields<Section, "subsections">): Section {
  return build<Section>("section", fields, ["subsections"]);
}

/**
 * One requirement, whose id is unique in the whole corpus.
 * @example Rule({ id: "TIDE-1", section: "height", strength: Strength.MUST, statement: "Heights are in metres." })
 */
export function Rule(fields: Fields<Rule>): Rule {
  return build("rule", fields);
}

/**
 * Something that always holds. It counts as a MUST.
 * @example Invariant({ id: "TIDE-I1", section: "height", statement: "High water is above low water." })
 */
export function Invariant(fields: Fields<Invariant>): Invariant {
  return build("invariant", fields);
}

/**
 * An error, what sets it off, and what its message has to hold.
 * @example ErrorCode({ code: "no_port", section: "height", trigger: "The port is unknown.", requiredContent: ["its name"] })
 */
export function ErrorCode(fields: Fields<ErrorCode>): ErrorCode {
  return build("error-code", fields);
}

/**
 * An idea that several specifications may share, if they describe it alike.
 * @example Concept({ name: "Datum", section: "height", description: "The level that heights count from." })
 */
export function Concept(fields: Fields<Concept>): Concept {
  return build("concept", fields);
}

/**
 * A word that one specification alone defines.
 * @example Term({ term: "Ebb", section: "height", definition: "The falling tide." })
 */
export function Term(fields: Fields<Term>): Term {
  return build("term", fields);
}
