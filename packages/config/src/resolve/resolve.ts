import { type EnvNode, isObject, type Resolved } from "../describe/nodes.js";
import { collectEnvNodes, pathTo } from "../describe/walk.js";
import type { JournalNode, WorkflowNode } from "../describe/workflow.js";
import { type Field, KINDS, own, shapeOf } from "../validate/shapes.js";
import { validateConfig } from "../validate/validate.js";
import { ConfigError } from "./error.js";
import { applyOverlay } from "./overlay.js";
import { numberOf, type ProcessEnv, readVariable, resolveEnv } from "./variables.js";

export type ResolvedConfig = Resolved<Omit<WorkflowNode, "run" | "entrypoints"> & { journal: JournalNode }>;

export interface ResolveOptions {
  entrypoint?: string;
  /** Default: `process.env`. */
  processEnv?: ProcessEnv;
  /** For a workflow that names none. Default: in memory. */
  defaultJournal?: JournalNode;
}

/**
 * Throws a `ConfigError` with every fault, unless this is a valid workflow. No variable is read.
 * @example assertWorkflow(JSON.parse(text));
 */
export function assertWorkflow(config: unknown): asserts config is WorkflowNode {
  const result = validateConfig(config);
  if (!result.ok) {
    const faults = result.errors.map(({ rule, path, message }) => `${path ? `'${path}'` : "It"} ${message} (${rule}).`);
    throw new ConfigError(`The configuration is invalid. ${faults.join(" ")}`);
  }
  if ((config as WorkflowNode).tisyn_config !== "workflow")
    throw new ConfigError("The configuration must be made by workflow().");
}

function project(value: unknown, path: string, processEnv: ProcessEnv, field?: Field): unknown {
  if (Array.isArray(value)) return value.map((item, n) => project(item, pathTo(path, n), processEnv));
  if (!isObject(value)) return value;
  const { tisyn_config: tag, ...fields } = value;
  if (tag === "env") {
    const node = value as EnvNode;
    const read = readVariable(node, processEnv);
    // A blank token must not pass for "no token".
    const demanded = field && !field.test("") && (field.required || node.mode !== "optional");
    if (demanded && read === "") throw new ConfigError(`${node.name} must not be empty: it is '${path}'.`);
    return field?.number && typeof read === "string" ? numberOf(node.name, read) : read;
  }
  const shape = tag ? shapeOf(value) : field?.fields;
  if (tag && !shape) {
    const kinds = Object.keys(own(KINDS, tag) ?? {}).join(", ");
    throw new ConfigError(`'${path}' has the unknown kind "${value.kind}". The kinds are ${kinds}.`);
  }
  return Object.fromEntries(
    Object.entries(fields).map(([key, child]) => [key, project(child, pathTo(path, key), processEnv, own(shape, key))]),
  );
}

/**
 * Validates, applies the entrypoint, reads the variables that are then left, and drops the tags.
 * @example const { agents, journal } = resolveConfig(config, { entrypoint: "dev" });
 */
export function resolveConfig(config: unknown, options: ResolveOptions = {}): ResolvedConfig {
  const { entrypoint, processEnv = process.env, defaultJournal = { kind: "memory" } } = options;
  assertWorkflow(config);
  const { run: _, ...chosen } = applyOverlay(config, entrypoint);
  for (const target of chosen.targets ?? []) {
    if (target.kind === "agent" && !chosen.agents.some(({ id }) => id === target.agent))
      throw new ConfigError(`The target "${target.id}" names the agent "${target.agent}", which is not in 'agents'.`);
  }
  resolveEnv(collectEnvNodes(chosen), processEnv);
  return project({ journal: defaultJournal, ...chosen }, "", processEnv) as ResolvedConfig;
}
