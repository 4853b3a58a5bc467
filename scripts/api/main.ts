// Rewrites `api/`, the report of the public interface. With `--check`, it fails if that is out of date.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import ts from "typescript";
import { createProgram } from "../../packages/app/src/cli/program.js";
import { startServer } from "../../packages/app/src/fixtures/server.js";
import { manifestOf, packages, root } from "../workspace.js";
import { reportCommands } from "./commands.js";
import { differences, rewrite } from "./compare.js";
import { type Entries, reportExports } from "./exports.js";
import { reportRoutes } from "./routes.js";

function packageReports(): Record<string, string> {
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, files: [] }, ts.sys, root);
  const entries: Entries = {};
  for (const { name, dir, manifest } of packages) {
    const paths = Object.keys(manifest.exports);
    entries[`${name}.txt`] = Object.fromEntries(
      paths.map((path) => [posix.join(manifest.name, path), join(dir, "src", path, "index.ts")]),
    );
  }
  return reportExports(entries, options);
}

/** The root package has no code of its own: each of its exports is one of a package. */
function rootReport(): string {
  const { name, exports } = manifestOf(root);
  const lines = Object.entries(exports).map(([path, to]) => `${posix.join(name, path)}: ${to.default}\n`);
  return lines.sort().join("");
}

async function routeReport(): Promise<string> {
  const home = mkdtempSync(join(tmpdir(), "earthcloud-api-"));
  const server = await startServer({ EARTHCLOUD_HOME: home });
  try {
    return reportRoutes(await server.call("/openapi.json"));
  } finally {
    await server.stop();
    rmSync(home, { recursive: true, force: true });
  }
}

const folder = join(root, "api");
const reports = {
  "_routes.txt": await routeReport(),
  "_commands.txt": reportCommands(createProgram()),
  "_earthcloud.txt": rootReport(),
  ...packageReports(),
};
const changed = differences(folder, reports);
if (!process.argv.includes("--check")) {
  rewrite(folder, reports);
  console.log(`${changed.length} of the ${Object.keys(reports).length} files in api/ changed.`);
} else if (changed.length > 0) {
  console.error(`${changed.join("\n\n")}\n\nThe public interface differs from api/. If you mean it to: npm run api`);
  process.exitCode = 1;
} else console.log("The public interface is as api/ reports it.");
