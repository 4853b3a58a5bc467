import { existsSync, rmSync } from "node:fs";
import { resolve } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Copied } from "@earthcloud/trail";
import type { Command } from "commander";
import { run } from "effection";
import { databaseFile, databaseUrl, useDatabase } from "../../host/database.js";
import { loadSettings } from "../../host/load-settings.js";
import type { Settings } from "../../host/options.js";
import { requireTrail, useTrailFiles } from "../../host/trail-files.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";

type Flags = ConfigFlags & { json?: boolean };

async function copy(source: Settings, target: Settings, { json }: Flags): Promise<void> {
  const { copyStore, databaseStore } = await import("@earthcloud/trail");
  const { to, ...result } = await run(function* () {
    const { store: from, key } = yield* useTrailFiles(source, false);
    const db = yield* useDatabase(target, true);
    return { to: db.name, ...(yield* copyStore({ from, to: yield* databaseStore(db), key })) };
  });
  console.log(json ? JSON.stringify(result) : describe(to, result));
}

const describe = (to: string, { copied, size, root }: Copied): string =>
  `Copied ${copied} ${copied === 1 ? "event" : "events"} to ${to}.\nVerified there: size ${size}, root ${root}`;

/** Adds `copy` and `backup` to the `trail` group. */
export function addTrailCopyCommands(group: Command): void {
  const command = (name: string, description: string): Command =>
    withConfigFlags(group.command(name)).description(description).option("--json", "print JSON");

  command("copy", "copy a SQLite trail into the PostgreSQL database of EARTHCLOUD_DATABASE_URL")
    .argument("[file]", "the SQLite file; default: the data folder's")
    .action(async (file: string | undefined, flags: Flags) => {
      const settings = await loadSettings(configOptions(flags));
      const target = { ...settings, store: undefined };
      if (!databaseUrl(target) || file?.includes("://"))
        throw new EarthCloudError("invalid_request", "Name the PostgreSQL database in EARTHCLOUD_DATABASE_URL.");
      await copy({ ...settings, store: resolve(file ?? databaseFile(settings)) }, target, flags);
    });

  command("backup", "write a verified copy of the trail to a new SQLite file, while hosts carry on")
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
