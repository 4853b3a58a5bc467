// Runs the comparison without tsx, so that both sides are the built code that users run.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

execFileSync(process.execPath, [fileURLToPath(new URL("./stdio-echo.js", import.meta.url))], { stdio: "inherit" });
