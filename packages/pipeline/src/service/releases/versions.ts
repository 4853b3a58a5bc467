import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { runningCanary } from "../../store/canaries.js";
import { addVersion, findName, listVersions, type Version } from "../../store/names.js";
import { findProgram } from "../../store/programs.js";
import { PipelineError } from "../contract/error.js";
import { hashIn } from "../contract/fields.js";
import { notFound, quoted } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { moveTo } from "./moves.js";

function versionNumber(given: string | number): number {
  const version = /^-?\d+$/.test(String(given)) ? Number(given) : Number.NaN;
  if (Number.isSafeInteger(version)) return version;
  throw new PipelineError("InvalidVersion", `A version is a whole number, not ${quoted(String(given))}`);
}

/** Where a rollback leads. By default it undoes the last thing deployed: the running canary, or else the active version. */
function* planRollback(sql: Queries, name: string, wanted?: number): Operation<{ from: number; to: Version }> {
  const active = yield* findName(sql, name);
  if (!active) throw notFound("Pipeline", name);
  const canary = wanted === undefined ? yield* runningCanary(sql, name) : undefined;
  if (canary) return { from: canary.new.version, to: active };
  const versions = yield* listVersions(sql, name);
  const to = versions.findLast(({ version }) => (wanted === undefined ? version < active.version : version === wanted));
  if (to) return { from: active.version, to };
  const missing = wanted === undefined ? `version before ${active.version}` : `version ${wanted}`;
  throw new PipelineError("NotFound", `Pipeline '${name}' has no ${missing}`);
}

/** A name's history, and moving the name within it. */
export function versions({ store, programs }: Parts): Handlers<"versions" | "rollback" | "setAlias"> {
  return {
    versions: ({ name }) =>
      store.read(function* (sql) {
        const active = yield* findName(sql, name);
        if (!active) throw notFound("Pipeline", name);
        const listed = (yield* listVersions(sql, name)).map((entry) => ({
          ...entry,
          createdAt: new Date(entry.createdAt).toISOString(),
          active: entry.version === active.version,
        }));
        return { name, activeVersion: active.version, versions: listed };
      }),
    *rollback({ name, version }) {
      const wanted = version === undefined || version === null ? undefined : versionNumber(version);
      // A version that no longer compiles would take the name out of service, so it is refused first.
      const planned = yield* store.read((sql) => planRollback(sql, name, wanted));
      yield* programs.get(planned.to.structuralHash);
      return yield* store.write(function* (sql) {
        const { from, to } = yield* planRollback(sql, name, wanted);
        yield* moveTo(sql, name, to);
        const { version: activeVersion, structuralHash } = to;
        return { success: true as const, name, previousVersion: from, activeVersion, structuralHash };
      });
    },
    setAlias: ({ name, structuralHash: given }) =>
      store.write(function* (sql) {
        const structuralHash = hashIn(given);
        if (!structuralHash || !(yield* findProgram(sql, structuralHash))) throw notFound("Pipeline", given);
        if ((yield* findName(sql, name))?.structuralHash !== structuralHash) {
          const earlier = (yield* listVersions(sql, name)).findLast((entry) => entry.structuralHash === structuralHash);
          yield* moveTo(sql, name, earlier ?? (yield* addVersion(sql, name, structuralHash)));
        }
        return { name, structuralHash };
      }),
  };
}
