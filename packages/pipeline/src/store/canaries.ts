import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import type { Version } from "./names.js";

export interface Counts {
  requests: number;
  failures: number;
  totalMs: number;
}

/** One version's part in a canary. */
export interface Side extends Version, Counts {
  /** The latest latencies, oldest first. */
  samples: number[];
}

export interface Canary {
  /** Tells it from another canary of the same name. */
  id: string;
  name: string;
  status: "observing" | "complete" | "rolled_back";
  reason?: string;
  step: number;
  weight: number;
  startedAt: number;
  stepStartedAt: number;
  settings: {
    promotionSteps: number[];
    windowMs: number;
    errorThreshold: number;
    latencyThresholdMs?: number;
    minRequests: number;
    autoPromote: boolean;
  };
  old: Side;
  new: Side;
}

/** Four bytes each, little-endian. */
function packed(samples: number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(samples.length * 4));
  for (let at = 0; at < samples.length; at++) view.setFloat32(at * 4, samples[at] as number, true);
  return new Uint8Array(view.buffer);
}

function unpacked(bytes: Uint8Array): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const samples: number[] = [];
  for (let at = 0; at < bytes.byteLength; at += 4) samples.push(view.getFloat32(at, true));
  return samples;
}

/** The name's latest canary, running or not. */
export function* findCanary(sql: Queries, name: string): Operation<Canary | undefined> {
  const [row] = yield* sql.all<{ state: string; old_samples: Uint8Array; new_samples: Uint8Array }>(
    "SELECT state, old_samples, new_samples FROM pipeline_canaries WHERE name = ?",
    [name],
  );
  if (!row) return undefined;
  const canary: Canary = JSON.parse(row.state);
  canary.old.samples = unpacked(row.old_samples);
  canary.new.samples = unpacked(row.new_samples);
  return canary;
}

export function* runningCanary(sql: Queries, name: string): Operation<Canary | undefined> {
  const canary = yield* findCanary(sql, name);
  return canary?.status === "observing" ? canary : undefined;
}

/** The names whose running canary tries this pipeline. */
export function* namesTrying(sql: Queries, hash: string): Operation<string[]> {
  const rows = yield* sql.all<{ state: string }>("SELECT state FROM pipeline_canaries WHERE new_hash = ?", [hash]);
  const canaries = rows.map(({ state }): Canary => JSON.parse(state));
  return canaries.filter(({ status }) => status === "observing").map(({ name }) => name);
}

export function* putCanary(sql: Queries, canary: Canary): Operation<void> {
  const state = JSON.stringify(canary, (key, value) => (key === "samples" ? undefined : value));
  const sides = [canary.old, canary.new];
  yield* sql.run(
    `INSERT INTO pipeline_canaries VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (name) DO UPDATE SET
       old_hash = excluded.old_hash, new_hash = excluded.new_hash, state = excluded.state,
       old_samples = excluded.old_samples, new_samples = excluded.new_samples`,
    [canary.name, ...sides.map((side) => side.structuralHash), state, ...sides.map((side) => packed(side.samples))],
  );
}
