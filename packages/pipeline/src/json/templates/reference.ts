import { keysOf, type Path } from "../data.js";
import type { Source } from "../document/source.js";

/** What one `{{…}}` names. */
export type Reference =
  | { from: "now" | "nothing" }
  | { from: "input" | "_error" | "env" | "secrets"; keys: string[] }
  | { from: "status"; id: string }
  | { from: "output"; id: string; keys: string[]; upstream: boolean };

const ROOTS = ["input", "stages", "upstream", "_error", "env", "secrets"];
const ERROR_FIELDS = ["message", "type", "stage", "status_code"];

/** Reads the text between the braces. Gives nothing, with a warning, if that is no path. */
export function readReference(
  text: string,
  path: Path,
  source: Source,
  stages: ReadonlyMap<string, unknown>,
): Reference | undefined {
  if (text === "now()") return { from: "now" };
  const [root, ...keys] = keysOf(text);
  if (root === undefined || /[\s()|'"<>=!,]/.test(text)) {
    return void source.warn("E021", `{{${text}}} is neither a path nor now(), so it stays as written`, path);
  }
  if (root === "_error" && keys[0] !== undefined && !ERROR_FIELDS.includes(keys[0])) {
    source.warn("E007", `_error has no field '${keys[0]}'`, path, { name: keys[0], among: ERROR_FIELDS });
  }
  if (root === "input" || root === "_error" || root === "env" || root === "secrets") return { from: root, keys };

  const [id = "", ...rest] = root === "stages" || root === "upstream" ? keys : [root, ...keys];
  if (!stages.has(id)) {
    if (ROOTS.includes(root) || rest[0] === "output") {
      source.error("E001", `Undefined stage: ${id}`, path, { name: id, among: stages.keys() });
    } else {
      const among = [...ROOTS, ...stages.keys()];
      source.warn("E001", `{{${text}}} names nothing, so it is null`, path, { name: root, among });
    }
    return { from: "nothing" };
  }
  if (root === "upstream") return { from: "output", id, keys: rest, upstream: true };
  if (rest[0] === "status" && rest.length === 1) return { from: "status", id };
  return { from: "output", id, keys: rest[0] === "output" ? rest.slice(1) : rest, upstream: false };
}
