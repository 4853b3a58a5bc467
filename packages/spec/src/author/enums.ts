/** Where a specification or a plan is in its life. */
export const Status = { Draft: "draft", Active: "active", Superseded: "superseded" } as const;
export type Status = (typeof Status)[keyof typeof Status];

/** How binding a rule is, in the words of RFC 2119. */
export const Strength = {
  MUST: "MUST",
  MUST_NOT: "MUST NOT",
  SHOULD: "SHOULD",
  SHOULD_NOT: "SHOULD NOT",
  MAY: "MAY",
} as const;
export type Strength = (typeof Strength)[keyof typeof Strength];

/** Only a core test covers a rule. */
export const Tier = { Core: "core", Extended: "extended", Draft: "draft" } as const;
export type Tier = (typeof Tier)[keyof typeof Tier];

/** Whether a test watches what any implementation shows, or needs a harness that looks inside one. */
export const EvidenceTier = { Normative: "normative", Harness: "harness" } as const;
export type EvidenceTier = (typeof EvidenceTier)[keyof typeof EvidenceTier];

/** What an amendment does to a section. */
export const ChangeType = { Added: "added", Modified: "modified", Removed: "removed" } as const;
export type ChangeType = (typeof ChangeType)[keyof typeof ChangeType];

/** What became of an ambiguity. An unresolved one keeps its specification from being ready. */
export const Resolution = { Resolved: "resolved", Deferred: "deferred", Unresolved: "unresolved" } as const;
export type Resolution = (typeof Resolution)[keyof typeof Resolution];
