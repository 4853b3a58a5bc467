// Usage: npm run bench -- [--scale N] [WORD [ARGUMENT…]]
// Runs every `packages/*/bench/*.bench.ts` whose path holds the word, one after another, and prints one table.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, loadavg } from "node:os";
import { join, relative } from "node:path";
import { filesUnder, packages, root } from "../workspace.js";
import { scratchFolder } from "./scratch.js";
import { type Outcome, table } from "./table.js";

const FLAGS = ["--expose-gc", "--import", new URL("loader.js", import.meta.url).href];

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

const args = process.argv.slice(2);
const scaleAt = args.indexOf("--scale");
const scale = scaleAt < 0 ? 1 : Number(args.splice(scaleAt, 2)[1]);
if (!(scale > 0 && Number.isFinite(scale))) refuse("--scale takes a number above 0, such as 0.1 or 10.");

const [word = "", ...rest] = args;
const all = packages
  .map(({ dir }) => join(dir, "bench"))
  .filter(existsSync)
  .flatMap(filesUnder)
  .map((file) => relative(root, file).replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".bench.ts"));
const files = all.filter((file) => file.includes(word));
if (files.length === 0) refuse(`No benchmark's path holds "${word}". These are the benchmarks:\n${all.join("\n")}`);

const rowsFile = join(scratchFolder(), "rows.jsonl");
const env = { ...process.env, BENCH_ROWS: rowsFile, BENCH_SCALE: String(scale) };

function runBenchmark(file: string): Outcome[] {
  console.log(`\n${file}`);
  writeFileSync(rowsFile, "");
  const { status, signal } = spawnSync(process.execPath, [...FLAGS, file, ...rest], {
    cwd: root,
    env,
    stdio: "inherit",
  });
  const lines = readFileSync(rowsFile, "utf8").split("\n").filter(Boolean);
  const rows = lines.map((line): Outcome => JSON.parse(line));
  if (status !== 0) return [...rows, { what: file, failed: `it ended with ${signal ?? `status ${status}`}` }];
  return rows.length > 0 ? rows : [{ what: file, failed: "it reported nothing" }];
}

const machine = `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`;
const load = loadavg()[0]?.toFixed(1);
const outcomes = files.flatMap(runBenchmark);
console.log(`\n${table(outcomes)}`);
console.log(`${machine}, load ${load} at the start. It took ${Math.round(process.uptime())} s.`);
if (scale < 1) console.log(`At a scale of ${scale}, the code had little time to warm up: do not judge it by these.`);
process.exitCode = outcomes.some((outcome) => "failed" in outcome) ? 1 : 0;
