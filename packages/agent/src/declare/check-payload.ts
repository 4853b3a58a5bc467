import type { z } from "zod";
import type { AgentDeclaration } from "./agent.js";

const SHOWN_ISSUES = 5;
const SHOWN_CHARACTERS = 200;

function explain(side: string, { path, message }: z.core.$ZodIssue): string {
  const field = path.reduce<string>(
    (to, key) => (typeof key === "number" ? `${to}[${key}]` : `${to}.${String(key)}`),
    "",
  );
  const place = field === "" ? `the ${side}` : `'${field.replace(/^\./, "").slice(0, SHOWN_CHARACTERS)}'`;
  return `${place}: ${message.slice(0, SHOWN_CHARACTERS)}`.toWellFormed();
}

/**
 * Gives a value that came from another process as the operation's schema reads it, or throws naming the fields at
 * fault. Bad input has the code `invalid_request`; bad output is the agent's fault, and has `internal_error`.
 * @example const payload = checkPayload(Tides, "height", "input", JSON.parse(line));
 */
export function checkPayload(
  declaration: AgentDeclaration,
  name: string,
  side: "input" | "output",
  value: unknown,
): unknown {
  const schema = declaration.operations[name]?.[side];
  if (!schema) return value;
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  if (value === null) {
    // JSON has no `undefined`: "nothing" travels as null.
    const nothing = schema.safeParse(undefined);
    if (nothing.success) return nothing.data;
  }
  const faults = result.error.issues.slice(0, SHOWN_ISSUES).map((issue) => explain(side, issue));
  const error = new Error(`Invalid ${side} of ${declaration.id}.${name}: ${faults.join("; ")}.`);
  throw Object.assign(
    error,
    side === "input"
      ? { name: "InvalidInput", code: "invalid_request" }
      : { name: "InvalidOutput", code: "internal_error" },
  );
}
