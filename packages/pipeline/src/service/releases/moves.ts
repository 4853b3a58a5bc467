import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { type Canary, putCanary, runningCanary } from "../../store/canaries.js";
import { activate, addVersion, findName, type Version } from "../../store/names.js";
import { revise } from "../../store/store.js";
import { completed, rolledBack } from "./canary.js";

/** Stores a canary that has started, stepped or ended. One that is complete takes the name with it. */
export function* saveStep(sql: Queries, canary: Canary): Operation<void> {
  yield* putCanary(sql, canary);
  if (canary.status === "complete") yield* activate(sql, canary.name, canary.new);
  else yield* revise(sql);
}

/** Gives one version all of a name's traffic, and so ends the name's canary. */
export function* moveTo(sql: Queries, name: string, target: Version): Operation<void> {
  const canary = yield* runningCanary(sql, name);
  if (canary) {
    const hasWon = canary.new.version === target.version;
    yield* putCanary(sql, hasWon ? completed(canary) : rolledBack(canary, `Version ${target.version} was made active`));
  }
  yield* activate(sql, name, target);
}

export interface Release {
  previousHash: string | null;
  changed: boolean;
  version: number;
}

/** Points a name at a stored pipeline, as a new version unless it is the active one or the one on trial. */
export function* release(sql: Queries, name: string, hash: string): Operation<Release> {
  const active = yield* findName(sql, name);
  const previousHash = active?.structuralHash ?? null;
  if (active && previousHash === hash) return { previousHash, changed: false, version: active.version };
  const onTrial = (yield* runningCanary(sql, name))?.new;
  const target = onTrial?.structuralHash === hash ? onTrial : yield* addVersion(sql, name, hash);
  yield* moveTo(sql, name, target);
  return { previousHash, changed: true, version: target.version };
}
