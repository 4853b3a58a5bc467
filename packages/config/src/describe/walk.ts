import { type EnvNode, isObject } from "./nodes.js";

export type ConfigNode = { tisyn_config: string } & Record<string, unknown>;

export const pathTo = (path: string, key: string | number): string =>
  typeof key === "number" ? `${path}[${key}]` : path ? `${path}.${key}` : key;

export const childrenOf = (value: object): [string | number, unknown][] =>
  Array.isArray(value) ? [...value.entries()] : Object.entries(value);

/**
 * Visits every tagged node, parents first. A cycle is not followed.
 * @example walkConfig(config, (node, path) => console.log(path, node.tisyn_config)); // agents[0].transport transport
 */
export function walkConfig(config: unknown, visit: (node: ConfigNode, path: string) => void): void {
  const above = new Set<object>();
  function walk(value: unknown, path: string): void {
    if (typeof value !== "object" || value === null || above.has(value)) return;
    if (isObject(value) && "tisyn_config" in value) visit(value as ConfigNode, path);
    above.add(value);
    for (const [key, child] of childrenOf(value)) walk(child, pathTo(path, key));
    above.delete(value);
  }
  walk(config, "");
}

/**
 * The variables, in the order of the walk, with repeats.
 * @example collectEnvNodes(config).map(({ name }) => name);
 */
export function collectEnvNodes(config: unknown): EnvNode[] {
  const found: unknown[] = [];
  walkConfig(config, (node) => node.tisyn_config === "env" && found.push(node));
  return found as EnvNode[];
}
