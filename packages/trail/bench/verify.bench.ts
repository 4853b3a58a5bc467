// The time and peak memory of verifying a log, beside those of verifying it when it was a tenth as long.
import { join } from "node:path";
import { run } from "effection";
import { scaled } from "../../../scripts/bench/measure.js";
import { runProgram } from "../../../scripts/bench/program.js";
import { figure, report } from "../../../scripts/bench/report.js";
import { scratchFolder } from "../../../scripts/bench/scratch.js";
import { grow } from "./parts/grow.js";

const EVENTS = scaled(500_000, 10);
const file = join(scratchFolder(), "trail.db");

async function verified(size: number): Promise<{ each: number; peak: number }> {
  await run(() => grow(file, size));
  return runProgram(new URL("parts/verify.ts", import.meta.url), [file]);
}

const [short, long] = [await verified(Math.ceil(EVENTS / 10)), await verified(EVENTS)];
const [what, peer] = [`Verifying ${figure(EVENTS)} events`, "a tenth of them"];
report({ what, unit: "µs each", ours: long.each, peer, theirs: short.each });
report({ what, unit: "MB at peak", ours: long.peak, peer, theirs: short.peak, target: { of: "ratio", atMost: 1.1 } });
