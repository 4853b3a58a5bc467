// Installs and builds what is missing or stale, with nothing but Node and npm. Silent when there is nothing to do.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileCode } from "./compile.js";
import { isStale, manifestOf, root, stalePackages } from "./workspace.js";

const installed = join(root, "node_modules", ".installed");
if (isStale(installed, [join(root, "pnpm-lock.yaml")])) {
  console.error("Installing dependencies…");
  const flags = "--frozen-lockfile --ignore-scripts --config.confirmModulesPurge=false";
  const command = `npx --yes ${manifestOf(root).packageManager} install ${flags}`;
  const { status, stdout, stderr } = spawnSync(command, { cwd: root, shell: true, encoding: "utf8" });
  if (status !== 0) {
    console.error(`${stdout}${stderr}\nFailed: ${command}`);
    process.exit(1);
  }
  writeFileSync(installed, "");
}

const stale = stalePackages("code");
if (stale.length > 0) console.error("Building…");
for (const pkg of stale) await compileCode(pkg);
