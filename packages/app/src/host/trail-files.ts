import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { SigningKey, TrailStore } from "@earthcloud/trail";
import { type Operation, until } from "effection";
import type { Settings } from "./options.js";

export const trailFile = ({ home, store }: Settings): string => store || join(home, "earthcloud.db");

/** For commands that read the store itself: a mistyped folder must not look like an empty log. */
export function requireTrail(settings: Settings): void {
  const placed = settings.topology?.config.agents.find(({ id }) => id === "trail")?.transport;
  const ours = !placed || placed.kind === "worker" || (placed.kind === "stdio" && placed.command === "earthcloud");
  if (!ours || settings.store === false)
    throw new EarthCloudError("not_found", "The trail is in memory or with another agent, not in a file of this host.");
  if (existsSync(trailFile(settings))) return;
  const folder = dirname(trailFile(settings));
  throw new EarthCloudError("not_found", `There is no trail in ${folder}. Run a turn first, or set EARTHCLOUD_HOME.`);
}

/** The store, and the signing key in the data folder. A trail in memory has a key that ends with it. */
export function* useTrailFiles(settings: Settings, create: boolean): Operation<{ store: TrailStore; key: SigningKey }> {
  const [{ databaseStore, loadSigningKey, memoryStore }, { useSqlite }] = yield* until(
    Promise.all([import("@earthcloud/trail"), import("@earthcloud/database/sqlite")]),
  );
  const file = join(settings.home, "signing.key");
  if (settings.store === false)
    return { store: memoryStore(), key: loadSigningKey({ file, key: randomBytes(32).toString("hex") }) };
  if (create) mkdirSync(dirname(trailFile(settings)), { recursive: true, mode: 0o700 });
  const key = loadSigningKey({ file, key: settings.env.EARTHCLOUD_SIGNING_KEY, create });
  return { store: yield* databaseStore(yield* useSqlite(trailFile(settings), { create }), { create }), key };
}
