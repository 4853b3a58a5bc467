// Runs `built.js` in plain Node. Under tsx, imports lead to the sources, whose closures it slows by naming them.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const script = fileURLToPath(new URL("built.js", import.meta.url));
process.exitCode = spawnSync(process.execPath, [script, ...process.argv.slice(2)], { stdio: "inherit" }).status ?? 1;
