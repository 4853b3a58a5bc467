// Runs every `packages/*/bench/*.bench.ts` whose path holds the given word, one after another.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { filesUnder, packages, root } from "./workspace.js";

const [word = "", ...rest] = process.argv.slice(2);
const files = packages
  .map(({ dir }) => join(dir, "bench"))
  .filter(existsSync)
  .flatMap(filesUnder)
  .map((file) => relative(root, file))
  .filter((file) => file.endsWith(".bench.ts") && file.includes(word));
if (files.length === 0) throw new Error(`No benchmark's path holds "${word}"`);
for (const file of files) {
  console.log(`\n${file}`);
  const { status } = spawnSync(process.execPath, ["--import", "tsx", file, ...rest], { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exitCode = 1;
}
