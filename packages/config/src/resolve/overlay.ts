import type { WorkflowNode } from "../describe/workflow.js";
import { own } from "../validate/shapes.js";
import { ConfigError } from "./error.js";

/** An item replaces the one with its key, in place; new ones come last. */
const merged = <T>(key: keyof T, base: T[] = [], over: T[] = []): T[] => [
  ...new Map([...base, ...over].map((item) => [item[key], item])).values(),
];

/**
 * The workflow as an entrypoint changes it. The result has no entrypoints, so it needs none of the others' variables.
 * @example applyOverlay(config, "dev").journal;
 */
export function applyOverlay({ entrypoints = {}, ...base }: WorkflowNode, name?: string): WorkflowNode {
  if (name === undefined) return base;
  const over = own(entrypoints, name);
  if (!over) {
    const names = Object.keys(entrypoints).join(", ") || "none";
    throw new ConfigError(`There is no entrypoint "${name}". The configuration has: ${names}.`);
  }
  return {
    ...base,
    agents: merged("id", base.agents, over.agents),
    ...(over.journal && { journal: over.journal }),
    ...(over.server && { server: over.server }),
    ...(over.targets && { targets: merged("id", base.targets, over.targets) }),
    ...(over.providers && { providers: merged("kind", base.providers, over.providers) }),
    ...(over.pipelines && { pipelines: { ...base.pipelines, ...over.pipelines } }),
    ...(over.translation && { translation: { ...base.translation, ...over.translation } }),
  };
}
