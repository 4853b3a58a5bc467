import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { findName, noteFile } from "../../store/names.js";
import { keepWithinLimits, type Program, putProgram } from "../../store/programs.js";
import { PipelineError } from "../contract/error.js";
import * as fields from "../contract/fields.js";
import { quoted, summaryOf } from "../contract/refusals.js";
import type { PipelineFile, PipelineService } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { release } from "./moves.js";

/**
 * Says whether it stored a pipeline or moved a name. A file that is as it was when last read moves nothing, so that a
 * restart undoes no rollback and ends no canary.
 */
function* put(sql: Queries, name: string | undefined, program: Program): Operation<boolean> {
  if (name === undefined) return yield* putProgram(sql, program, "itself");
  const hash = program.pipeline.structuralHash;
  const before = yield* findName(sql, name);
  if (before?.fileHash === hash && before.structuralHash !== hash) return false;
  const isNew = yield* putProgram(sql, program, "version");
  const { changed } = yield* release(sql, name, hash);
  yield* noteFile(sql, name, hash);
  return isNew || (changed && before !== undefined);
}

function checkNames(files: readonly PipelineFile[]): void {
  const seen = new Set<string>();
  for (const { name } of files) {
    if (name === undefined) continue;
    const fault = seen.has(name) ? "is given to two files" : fields.name.safeParse(name).error?.issues[0]?.message;
    if (fault) throw new PipelineError("InvalidRequest", `The name ${quoted(name)} ${fault}`);
    seen.add(name);
  }
}

/** Stores the pipelines of a folder in one transaction. */
export function* load(parts: Parts, files: readonly PipelineFile[]): ReturnType<PipelineService["load"]> {
  checkNames(files);
  const ready: [name: string | undefined, program: Program][] = [];
  for (const { name, source } of files) {
    const { pipeline, diagnostics } = yield* parts.compiler.compile(source);
    const which = name === undefined ? "A pipeline" : `Pipeline '${name}'`;
    if (!pipeline) throw new PipelineError("CompilationError", `${which} does not compile: ${summaryOf(diagnostics)}`);
    ready.push([name, { source, pipeline }]);
  }
  const loaded = yield* parts.store.write(function* (sql) {
    let count = 0;
    for (const [name, program] of ready) if (yield* put(sql, name, program)) count++;
    if (count > 0) yield* keepWithinLimits(sql);
    return count;
  });
  for (const file of files) if (file.name !== undefined) parts.files.set(file.name, () => file.read());
  return { loaded, skipped: files.length - loaded };
}
