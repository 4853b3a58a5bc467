import type { Connection } from "./connection.js";

export type Strength = "MUST" | "MUST NOT" | "SHOULD";

/** A rule as the specification words it, with a check that throws if it is broken, or the reason why none can exist. */
export type Rule = { id: string; statement: string } & (
  | { check(server: Connection): Promise<void> }
  | { unseen: string }
);

export const strengthOf = (statement: string): Strength => /MUST NOT|MUST|SHOULD/.exec(statement)?.[0] as Strength;
