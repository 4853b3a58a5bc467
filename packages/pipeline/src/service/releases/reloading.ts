import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { reasonOf } from "../../calls/reason.js";
import { runningCanary } from "../../store/canaries.js";
import { addVersion, findName, noteFile } from "../../store/names.js";
import { keepWithinLimits, putProgram } from "../../store/programs.js";
import { compiled } from "../compiling/storing.js";
import { PipelineError } from "../contract/error.js";
import type { Checked, Output } from "../contract/operations.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { startCanary, stateOf } from "./canary.js";
import { type Release, release, saveStep } from "./moves.js";

type Settings = NonNullable<Checked<"reload">["canary"]>;
type Trial = Release & Pick<Output<"reload">, "canary">;

/** Adds a version beside the active one, which keeps the name. */
function* putOnTrial(sql: Queries, name: string, hash: string, settings: Settings): Operation<Trial> {
  const active = yield* findName(sql, name);
  if (!active)
    throw new PipelineError("CanaryConflict", `Pipeline '${name}' has no earlier version to compare a canary with`);
  const previousHash = active.structuralHash;
  if (previousHash === hash) return { previousHash, changed: false, version: active.version };
  if (yield* runningCanary(sql, name)) {
    throw new PipelineError(
      "CanaryConflict",
      `A canary is already running for pipeline '${name}'. Promote it or roll it back first.`,
    );
  }
  const added = yield* addVersion(sql, name, hash);
  const canary = startCanary(name, active, added, settings);
  yield* saveStep(sql, canary);
  return { previousHash, changed: true, version: added.version, canary: stateOf(canary) };
}

/** Giving a name a new version, at once or through a canary. */
export function reloading(parts: Parts): Handlers<"reload"> {
  const { store, files, programs } = parts;

  function* textOfFile(name: string): Operation<string | PipelineError> {
    const read = files.get(name);
    if (!read)
      return new PipelineError("NoSource", `No source was given, and pipeline '${name}' was not loaded from a file`);
    try {
      return yield* read();
    } catch (error) {
      return new PipelineError("NoSource", `The file of pipeline '${name}' cannot be read: ${reasonOf(error)}`);
    }
  }

  return {
    *reload({ name, source: given, canary }) {
      const inFile = yield* textOfFile(name);
      const source = given ?? inFile;
      if (typeof source !== "string") throw source;
      const program = yield* compiled(parts, source);
      const newHash = program.pipeline.structuralHash;
      const released = yield* store.write(function* (sql) {
        const isNew = yield* putProgram(sql, program, "version");
        const done = yield* canary ? putOnTrial(sql, name, newHash, canary) : release(sql, name, newHash);
        if (source === inFile) yield* noteFile(sql, name, newHash);
        if (isNew) yield* keepWithinLimits(sql);
        return done;
      });
      programs.keep(newHash, program);
      return { success: true, name, newHash, ...released };
    },
  };
}
