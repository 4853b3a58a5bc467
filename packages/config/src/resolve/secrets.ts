import type { EnvNode } from "../describe/nodes.js";
import { collectEnvNodes, walkConfig } from "../describe/walk.js";
import type { WorkflowNode } from "../describe/workflow.js";
import { applyOverlay } from "./overlay.js";
import type { ResolveOptions } from "./resolve.js";
import { readVariable } from "./variables.js";

/** A shorter one would be found inside ordinary words. */
const SHORTEST = 4;

/**
 * Gives a function that takes a configuration's secrets out of a text: the values of `env.secret`, and of every
 * `token`, `secret` and `apiKey` of a node, also as a URL or JSON would spell them.
 * @example console.error(createRedactor(config)(error.message));
 */
export function createRedactor(config: WorkflowNode, options: ResolveOptions = {}): (text: string) => string {
  const { entrypoint, processEnv = process.env } = options;
  const chosen = applyOverlay(config, entrypoint);
  const places: unknown[] = collectEnvNodes(chosen).filter(({ mode }) => mode === "secret");
  walkConfig(chosen, ({ token, secret, apiKey }) => places.push(token, secret, apiKey));
  const spellings = places
    .map((place) => (place && typeof place === "object" ? readVariable(place as EnvNode, processEnv) : place))
    .flatMap((value) => (typeof value === "string" && value.trim().length >= SHORTEST ? value.trim() : []))
    .flatMap((value) => [value, encodeURIComponent(value.toWellFormed()), JSON.stringify(value).slice(1, -1)]);
  const longestFirst = [...new Set(spellings)].sort((a, b) => b.length - a.length);
  return (text) => longestFirst.reduce((left, secret) => left.replaceAll(secret, "[secret]"), text);
}
