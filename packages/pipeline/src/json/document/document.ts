import { isObject, type Path } from "../data.js";
import { limits } from "../limits.js";
import type { Source } from "./source.js";

/** Something written in the file, and where. */
export interface Located<T> {
  value: T;
  path: Path;
}

export interface StageEntry {
  id: string;
  path: Path;
  /** Absent if that was reported as an error. */
  component?: Located<string>;
  dependsOn: Located<string>[];
  config: Located<Record<string, unknown>>;
}

/** A pipeline file with its spellings made one. */
export interface Document {
  input: Located<unknown>;
  stages: Map<string, StageEntry>;
  outputStage?: Located<string>;
}

const STAGE_KEYS = ["id", "component", "component_type", "type", "depends_on", "config", "input_mapping"];

export function readDocument(source: Source): Document {
  const root = isObject(source.value) ? source.value : {};
  const stages = new Map<string, StageEntry>();
  const listed: unknown[] = Array.isArray(root.stages) ? root.stages : [];
  if (listed.length === 0) {
    source.error("E020", "A JSON pipeline needs 'stages', a list of at least one stage", ["stages"]);
  } else if (listed.length > limits.stages) {
    source.error("E015", `A pipeline has at most ${limits.stages} stages`, ["stages"]);
  } else {
    for (const [index, value] of listed.entries()) {
      const stage = readStage(source, value, ["stages", index]);
      if (!stage) continue;
      if (stages.has(stage.id)) source.error("E030", `Duplicate stage id: ${stage.id}`, [...stage.path, "id"]);
      else stages.set(stage.id, stage);
    }
  }
  const output = spelled(root, [], "output_stage_id");
  return {
    input: spelled(root, [], "input_schema", "input"),
    stages,
    outputStage: output.value === undefined ? undefined : readName(source, output, "'output_stage_id'"),
  };
}

function readStage(source: Source, stage: unknown, path: Path): StageEntry | undefined {
  if (!isObject(stage)) return void source.error("E010", "A stage must be an object", path);
  const id = readName(source, spelled(stage, path, "id"), "A stage's 'id'");
  const named = spelled(stage, path, "component", "component_type", "type");
  const component = readName(source, named, "A stage's 'component'");
  const { value: config = {}, path: configPath } = spelled(stage, path, "config", "input_mapping");
  if (!isObject(config)) source.error("E010", "A stage's 'config' must be an object", configPath);
  for (const name of Object.keys(stage)) {
    if (STAGE_KEYS.includes(name) || !/^(dep|conf|input|retry|timeout|error|on_error|condition)/i.test(name)) continue;
    // Labels and positions are harmless extras, but these look as if they would change how the stage runs.
    source.warn("E007", `A stage's '${name}' has no effect`, [...path, name], { name, among: STAGE_KEYS });
  }
  const dependsOn = readIds(source, spelled(stage, path, "depends_on"));
  return (
    id && {
      id: id.value,
      path,
      component,
      dependsOn,
      config: { value: isObject(config) ? config : {}, path: configPath },
    }
  );
}

/** The first of these keys that has a value. */
function spelled(object: Record<string, unknown>, path: Path, ...keys: [string, ...string[]]): Located<unknown> {
  const key = keys.find((each) => (object[each] ?? undefined) !== undefined) ?? keys[0];
  return { value: object[key] ?? undefined, path: [...path, key] };
}

function readName(source: Source, { value, path }: Located<unknown>, what: string): Located<string> | undefined {
  if (typeof value === "string" && value !== "" && value !== "__proto__") return { value, path };
  return void source.error("E010", `${what} ${value === undefined ? "is missing" : "must be a name"}`, path);
}

export function readIds(source: Source, { value, path }: Located<unknown>): Located<string>[] {
  if (value === undefined || value === null) return [];
  if (Array.isArray(value)) {
    return value.flatMap((id, index) => readName(source, { value: id, path: [...path, index] }, "A stage id") ?? []);
  }
  source.error("E010", `'${path.at(-1)}' must be a list of stage ids`, path);
  return [];
}
