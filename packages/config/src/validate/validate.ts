import { isObject } from "../describe/nodes.js";
import { type ConfigNode, pathTo, walkConfig } from "../describe/walk.js";
import { type ConfigFault, dataFaults } from "./data.js";
import { KINDS, own, PLAIN, type Shape, shapeOf } from "./shapes.js";

type Report = (rule: string, path: string, message: string) => void;
const TAGS = [...Object.keys(PLAIN), ...Object.keys(KINDS)];

function checkFields(value: Record<string, unknown>, shape: Shape, path: string, report: Report): void {
  for (const [key, { is, test, required, rule = "V11", fields }] of Object.entries(shape)) {
    const given = value[key];
    if (given === undefined ? required : !test(given)) report(rule, pathTo(path, key), `must be ${is}`);
    else if (fields && isObject(given)) checkFields(given, fields, pathTo(path, key), report);
  }
  for (const key of Object.keys(value)) {
    if (own(shape, key) || ["tisyn_config", "tisyn", "kind"].includes(key)) continue;
    report("V11", pathTo(path, key), `is not a field here; the fields are ${Object.keys(shape).join(", ") || "none"}`);
  }
}

function checkUnique(node: ConfigNode, list: string, key: string, rule: string, path: string, report: Report): void {
  const seen = new Set<unknown>();
  for (const [n, item] of Array.isArray(node[list]) ? node[list].entries() : []) {
    const id: unknown = item?.[key];
    if (typeof id === "string" && seen.has(id)) report(rule, `${pathTo(path, list)}[${n}].${key}`, `repeats "${id}"`);
    seen.add(id);
  }
}

function checkEnv(node: ConfigNode, path: string, report: Report): void {
  if (node.mode === "optional") {
    if (!["string", "number", "boolean"].includes(typeof node.default))
      report("V6", path, "needs a default: a string, a number or a boolean");
  } else if (node.mode !== "required" && node.mode !== "secret")
    report("V6", path, "must have the mode optional, required or secret");
  else if ("default" in node) report("V6", path, `is ${node.mode}, and so cannot have a default`);
}

function checkNode(node: ConfigNode, path: string, report: Report): void {
  const { tisyn_config: tag, kind } = node;
  const shape = shapeOf(node);
  if (shape) checkFields(node, shape, path, report);
  else if (!TAGS.includes(tag)) report("V1", path, `must have as its 'tisyn_config' one of ${TAGS.join(", ")}`);
  else if (typeof kind !== "string" || !kind)
    report(tag === "transport" ? "V5" : "V11", pathTo(path, "kind"), "must be a non-empty string");

  if (tag === "env") checkEnv(node, path, report);
  if (tag === "workflow" || tag === "entrypoint") {
    checkUnique(node, "agents", "id", "V4", path, report);
    checkUnique(node, "targets", "id", "V12", path, report);
    checkUnique(node, "providers", "kind", "V12", path, report);
  }
  if (tag === "workflow") {
    for (const name of isObject(node.entrypoints) ? Object.keys(node.entrypoints) : [])
      if (!/^[a-z][a-z0-9-]*$/.test(name))
        report("V7", `${pathTo(path, "entrypoints")}.${name}`, "must be named like [a-z][a-z0-9-]*");
    if ("server" in node) report("V10", pathTo(path, "server"), "belongs in an entrypoint");
  }
  if (tag === "target" && kind === "mcp" && "url" in node === "command" in node)
    report("V11", path, "needs either 'url' or 'command'");
  if (tag === "target" && kind === "llm" && "url" in node !== "model" in node)
    report("V11", path, "needs both 'url' and 'model', or neither");
}

/**
 * Checks a descriptor, or any part of one, and gives every fault.
 * @example validateConfig(agent("", transport.local("./a.js"))); // { ok: false, errors: [{ rule: "V3", path: "id", … }] }
 */
export function validateConfig(config: unknown): { ok: true } | { ok: false; errors: ConfigFault[] } {
  const { faults: errors, walkable } = dataFaults(config);
  const report: Report = (rule, path, message) => void errors.push({ rule, path, message });
  if (!isObject(config) || !("tisyn_config" in config)) report("V1", "", "must be made by workflow()");
  else if (walkable) walkConfig(config, (node, path) => checkNode(node, path, report));
  return errors.length > 0 ? { ok: false, errors } : { ok: true };
}
