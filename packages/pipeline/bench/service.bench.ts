// Runs service.js in plain Node, so that it measures the built package.
// Usage: npm run build && npm run bench -- pipeline/bench/service
import { execFileSync } from "node:child_process";
import { join } from "node:path";

execFileSync(process.execPath, [join(import.meta.dirname, "service.js")], { stdio: "inherit" });
