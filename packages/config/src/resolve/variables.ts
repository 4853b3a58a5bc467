import type { EnvNode } from "../describe/nodes.js";
import { collectEnvNodes } from "../describe/walk.js";
import { own } from "../validate/shapes.js";
import { ConfigError } from "./error.js";

export type ProcessEnv = Record<string, string | undefined>;
type Value = string | number | boolean;

const BOOLEANS = { true: true, 1: true, false: false, 0: false };

export function numberOf(name: string, text: string): number {
  if (/^[\d.eE+-]+$/.test(text.trim()) && Number.isFinite(Number(text))) return Number(text);
  throw new ConfigError(`${name} must be a number.`);
}

/** One node's value; undefined if it is missing. */
export function readVariable(node: EnvNode, processEnv: ProcessEnv): Value | undefined {
  const text = own(processEnv, node.name);
  if (node.mode !== "optional") return text;
  if (text === undefined) return node.default;
  if (typeof node.default === "string") return text;
  if (typeof node.default === "number") return numberOf(node.name, text);
  const flag = own(BOOLEANS, text.trim());
  if (flag === undefined) throw new ConfigError(`${node.name} must be true, false, 1 or 0.`);
  return flag;
}

/**
 * Reads variables, and names all that are missing or malformed at once. An empty one counts as set.
 * @example resolveEnv([env("PORT", 80)], { PORT: "81" }).get("PORT"); // 81
 */
export function resolveEnv(nodes: EnvNode[], processEnv: ProcessEnv): Map<string, Value> {
  const values = new Map<string, Value>();
  const missing = new Set<string>();
  const faults = new Set<string>();
  for (const node of nodes) {
    try {
      const value = readVariable(node, processEnv);
      if (value === undefined) missing.add(node.name);
      else values.set(node.name, value);
    } catch (error) {
      faults.add((error as Error).message);
    }
  }
  if (missing.size > 0) faults.add(`These environment variables must be set: ${[...missing].join(", ")}.`);
  if (faults.size > 0) throw new ConfigError([...faults].join(" "));
  return values;
}

const RANK = { optional: 0, required: 1, secret: 2 };

function lineOf(node: EnvNode): string {
  if (node.mode !== "optional") return `# ${node.mode}\n${node.name}=\n`;
  const plain = /^[\w./:@-]*$/.test(String(node.default));
  return `# optional\n# ${node.name}=${plain ? node.default : JSON.stringify(node.default)}\n`;
}

/**
 * The text of an `.env` file for a descriptor. It holds defaults only, and nothing of the environment.
 * @example writeFileSync(".env.example", envExample(config));
 */
export function envExample(config: unknown): string {
  const strictest = new Map<string, EnvNode>();
  for (const node of collectEnvNodes(config)) {
    const before = strictest.get(node.name);
    if (!before || RANK[node.mode] > RANK[before.mode]) strictest.set(node.name, node);
  }
  return [...strictest.values()].map(lineOf).join("\n");
}
