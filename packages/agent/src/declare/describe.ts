import { z } from "zod";
import type { AgentDeclaration } from "./agent.js";

const MOST_CHARACTERS = 1_000_000;
const MOST_LEVELS = 200;

/** An operation as plain JSON. Its schemas are JSON Schemas of draft 2020-12. */
export interface OperationDescription {
  readonly description?: string;
  readonly published?: boolean;
  readonly input?: Record<string, unknown>;
  readonly output?: Record<string, unknown>;
}

function isDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeper(part, levels - 1));
}

/** Nothing, for a schema that zod cannot convert. */
function jsonSchemaText(schema: z.ZodType, io: "input" | "output"): string | undefined {
  try {
    const converted = z.toJSONSchema(schema, {
      io,
      unrepresentable: "any",
      override({ zodSchema, jsonSchema }) {
        // JSON has no `undefined`: "nothing" travels as null.
        if (["void", "undefined"].includes(zodSchema._zod.def.type)) jsonSchema.type = "null";
      },
    });
    return isDeeper(converted, MOST_LEVELS) ? undefined : JSON.stringify(converted);
  } catch {
    return undefined;
  }
}

/**
 * An agent's operations as JSON, by name. What JSON Schema cannot say, such as a date or a transform's result, becomes
 * `{}`. So that it always fits in a message, a schema is left out if it is over 200 levels deep or takes the agent's
 * schemas past a million characters.
 * @example describeAgent(Tides).height.input; // { type: "object", properties: { port: { type: "string" } }, … }
 */
export function describeAgent({ operations }: AgentDeclaration): Record<string, OperationDescription> {
  let room = MOST_CHARACTERS;
  const described = Object.entries(operations).map(([name, spec]) => {
    const { description, published } = spec;
    const schemas: Record<string, unknown> = {};
    for (const side of ["input", "output"] as const) {
      const text = spec[side] && jsonSchemaText(spec[side], side);
      if (!text || text.length > room) continue;
      room -= text.length;
      schemas[side] = JSON.parse(text);
    }
    return [name, { ...(description && { description }), ...(published && { published }), ...schemas }];
  });
  return Object.fromEntries(described);
}
