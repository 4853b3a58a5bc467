import { childrenOf, pathTo } from "../describe/walk.js";

/** One broken rule. Its message never quotes a value that could be a secret. */
export interface ConfigFault {
  rule: string;
  path: string;
  message: string;
}

const MAX_DEPTH = 100;

function strangeness(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? undefined : "a number that is not finite";
  if (value === null || typeof value === "string" || typeof value === "boolean") return undefined;
  if (typeof value !== "object") return value === undefined ? "undefined" : `a ${typeof value}`;
  if (Object.getOwnPropertySymbols(value).length > 0) return "an object with a symbol key";
  const plain = Array.isArray(value) || [null, Object.prototype].includes(Object.getPrototypeOf(value));
  return plain ? undefined : "an instance of a class";
}

/** V8 and V9. `walkable` is false when the nesting is too deep to look further. */
export function dataFaults(config: unknown): { faults: ConfigFault[]; walkable: boolean } {
  const faults: ConfigFault[] = [];
  const above = new Set<unknown>();
  let walkable = true;
  function check(value: unknown, path: string): void {
    walkable &&= above.size <= MAX_DEPTH;
    const found = above.has(value)
      ? "a cycle"
      : above.size > MAX_DEPTH
        ? `something nested over ${MAX_DEPTH} deep`
        : strangeness(value);
    if (found) faults.push({ rule: "V8", path, message: `must be JSON data, not ${found}` });
    if (found || typeof value !== "object" || value === null) return;
    if ("tisyn_config" in value && "tisyn" in value)
      faults.push({ rule: "V9", path, message: "cannot have both 'tisyn_config' and 'tisyn'" });
    above.add(value);
    for (const [key, child] of childrenOf(value)) check(child, pathTo(path, key));
    above.delete(value);
  }
  check(config, "");
  return { faults, walkable };
}
