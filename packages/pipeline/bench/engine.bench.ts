// Runs built.js in plain Node, so that it measures the built package: tsx makes closures far more slowly.
// Usage: npm run build && npm run bench -- pipeline/bench/engine
import { execFileSync } from "node:child_process";
import { join } from "node:path";

execFileSync(process.execPath, ["--expose-gc", join(import.meta.dirname, "built.js")], { stdio: "inherit" });
