import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { SigningKey, TrailStore } from "@earthcloud/trail";
import { type Operation, run, until } from "effection";
import { databaseFile, databaseUrl, useDatabase } from "./database.js";
import { type Settings, setting } from "./options.js";

/** For commands that read the store itself: a mistyped folder must not look like an empty log. */
export function requireTrail(settings: Settings): void {
  const placed = settings.topology?.config.agents.find(({ id }) => id === "trail")?.transport;
  const ours = !placed || placed.kind === "worker" || (placed.kind === "stdio" && placed.command === "earthcloud");
  if (!ours || settings.store === false)
    throw new EarthCloudError("not_found", "The trail is in memory or with another agent, not in a file of this host.");
  if (databaseUrl(settings) || existsSync(databaseFile(settings))) return;
  const folder = dirname(databaseFile(settings));
  throw new EarthCloudError("not_found", `There is no trail in ${folder}. Run a turn first, or set EARTHCLOUD_HOME.`);
}

/** `requireTrail` for commands that go on to start a host, which would begin a log in an empty PostgreSQL database. */
export async function requireBegunTrail(settings: Settings): Promise<void> {
  requireTrail(settings);
  if (databaseUrl(settings)) await run(() => useTrailFiles(settings, false));
}

/** The store, and its signing key. A trail in memory has a key that ends with it. */
export function* useTrailFiles(settings: Settings, create: boolean): Operation<{ store: TrailStore; key: SigningKey }> {
  const { databaseStore, loadSigningKey, memoryStore } = yield* until(import("@earthcloud/trail"));
  const file = join(settings.home, "signing.key");
  if (settings.store === false)
    return { store: memoryStore(), key: loadSigningKey({ file, key: randomBytes(32).toString("hex") }) };
  const given = setting(settings, "SIGNING_KEY");
  // A key made here would tie a shared log to this host's disk.
  if (databaseUrl(settings) && !given && !existsSync(file)) {
    throw new EarthCloudError(
      "unavailable",
      "A trail in PostgreSQL needs EARTHCLOUD_SIGNING_KEY, the same on every host. Give the key that the trail " +
        "began with, or for a new trail make one with: openssl rand -hex 32",
    );
  }
  const key = loadSigningKey({ file, key: given, create });
  return { store: yield* databaseStore(yield* useDatabase(settings, create), { create }), key };
}
