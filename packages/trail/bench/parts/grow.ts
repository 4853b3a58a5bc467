import { useSqlite } from "@earthcloud/database/sqlite";
import type { Operation } from "effection";
import { databaseStore, useTrail } from "../../src/index.js";
import { testKey as key } from "../../src/testing/harness.js";
import { LOADS, writers } from "./load.js";

const STEP = 16_384;

/** Appends until the log has that many events. */
export function* grow(file: string, size: number): Operation<void> {
  const trail = yield* useTrail({ store: yield* databaseStore(yield* useSqlite(file)), key });
  for (let from = (yield* trail.checkpoint({})).checkpoint.size; from < size; from += STEP) {
    const inputs = Array.from({ length: Math.min(STEP, size - from) }, (_, n) => LOADS.short(from + n));
    yield* writers(512, inputs, (input) => trail.append(input));
  }
}
