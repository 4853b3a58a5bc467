import type { z } from "zod";
import { build, type Fields, present } from "./node.js";
import type * as schemas from "./schemas.js";

export type SpecReference = z.infer<typeof schemas.reference>;
export type Amends = z.infer<typeof schemas.amends>;
export type Amendment = z.infer<typeof schemas.amendment>;
export type ChangedSection = z.infer<typeof schemas.changedSection>;
export type UnchangedSection = z.infer<typeof schemas.unchangedSection>;

/**
 * Names a specification that this one builds on.
 * @example DependsOn("tides", "1.0")
 */
export function DependsOn(specId: string, version?: string): SpecReference {
  return present({ specId, version });
}

/**
 * Names a specification to read beside this one.
 * @example Complements("currents")
 */
export function Complements(specId: string, version?: string): SpecReference {
  return present({ specId, version });
}

/**
 * Names a more abstract specification that this one carries out. It may lie outside the corpus.
 * @example ImplementsSpec("json-rpc", "2.0")
 */
export function ImplementsSpec(specId: string, version?: string): SpecReference {
  return present({ specId, version });
}

/**
 * Names a specification that this one changes, and optionally which of its sections.
 * @example Amends("tides", "1.0", ["height"])
 */
export function Amends(specId: string, version?: string, sections?: readonly string[]): Amends {
  return present({ specId, version, sections });
}

/**
 * Accounts for every section of the amended specifications.
 * @example Amendment({ unchangedSections: [UnchangedSection({ targetSpec: "tides", section: "scope" })] })
 */
export function Amendment(fields: Partial<Amendment>): Amendment {
  return build<Amendment>(undefined, fields, [
    "changedSections",
    "unchangedSections",
    "preservedBehavior",
    "newBehavior",
  ]);
}

/** @example ChangedSection({ targetSpec: "tides", section: "height", changeType: ChangeType.Modified }) */
export function ChangedSection(fields: Fields<ChangedSection>): ChangedSection {
  return present(fields);
}

/** @example UnchangedSection({ targetSpec: "tides", section: "scope" }) */
export function UnchangedSection(fields: Fields<UnchangedSection>): UnchangedSection {
  return present(fields);
}
