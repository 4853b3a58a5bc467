import { existsSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { CopiedPipelines } from "@earthcloud/pipeline/service";
import type { Copied } from "@earthcloud/trail";
import type { Command } from "commander";
import { run } from "effection";
import { databaseFile, databaseUrl, useDatabase } from "../../host/database.js";
import { loadSettings } from "../../host/load-settings.js";
import type { Settings } from "../../host/options.js";
import { requireTrail, useTrailFiles } from "../../host/trail-files.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { counted } from "../print/trail.js";

type Flags = ConfigFlags & { json?: boolean };

/** The trail goes first, since it refuses a target that belongs to another log. */
async function copy(source: Settings, target: Settings, { json }: Flags): Promise<void> {
  const { copyStore, databaseStore } = await import("@earthcloud/trail");
  const { copyPipelines } = await import("@earthcloud/pipeline/service");
  await run(function* () {
    const { store: from, key } = yield* useTrailFiles(source, false);
    const db = yield* useDatabase(target, true);
    const trail = yield* copyStore({ from, to: yield* databaseStore(db), key });
    if (!json) console.log(describeTrail(db.name, trail));
    const stored = yield* copyPipelines(yield* useDatabase(source, false), db);
    if (json) console.log(JSON.stringify({ ...trail, ...stored }));
    else if (stored.pipelines + stored.suspendedRuns > 0) console.log(describePipelines(stored));
  });
}

const describeTrail = (to: string, { copied, size, root }: Copied): string =>
  `Copied ${counted(copied, "event")} to ${to}.\nVerified there: size ${size}, root ${root}`;

const describePipelines = ({ pipelines, names, suspendedRuns }: CopiedPipelines): string =>
  `Copied ${counted(pipelines, "pipeline")}, ${counted(names, "name")} and ${counted(suspendedRuns, "suspended run")}.`;

/** Adds `copy` and `backup` to the `trail` group. */
export function addTrailCopyCommands(group: Command): void {
  const command = (name: string, description: string): Command =>
    withConfigFlags(group.command(name)).description(description).option("--json", "print JSON");

  command("copy", "copy a SQLite trail and its pipelines into the PostgreSQL database of EARTHCLOUD_DATABASE_URL")
    .argument("[file]", "the SQLite file; default: the data folder's")
    .action(async (file: string | undefined, flags: Flags) => {
      const settings = await loadSettings(configOptions(flags));
      const target = { ...settings, store: undefined };
      if (!databaseUrl(target) || file?.includes("://"))
        throw new EarthCloudError("invalid_request", "Name the PostgreSQL database in EARTHCLOUD_DATABASE_URL.");
      await copy({ ...settings, store: resolve(file ?? databaseFile(settings)) }, target, flags);
    });

  command("backup", "write a verified copy of the trail, and the pipelines, to a new SQLite file, while hosts carry on")
    .argument("<file>", "which must not exist yet")
    .action(async (file: string, flags: Flags) => {
      const [settings, store] = [await loadSettings(configOptions(flags)), resolve(file)];
      requireTrail(settings);
      if (existsSync(store)) throw new EarthCloudError("conflict", `${store} exists already. Name a new file.`);
      try {
        await copy(settings, { ...settings, store }, flags);
      } catch (error) {
        if (existsSync(store)) for (const end of ["", "-wal", "-shm"]) rmSync(store + end, { force: true });
        throw error;
      }
    });
}
