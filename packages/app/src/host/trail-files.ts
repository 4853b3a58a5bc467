import { existsSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { SigningKey, TrailStore } from "@earthcloud/trail";
import { type Operation, until } from "effection";
import type { Settings } from "./options.js";

const storeFile = (home: string): string => join(home, "earthcloud.db");

/** For commands that only read: a mistyped folder must not look like an empty log. */
export function requireTrail({ home }: Settings): void {
  if (existsSync(storeFile(home))) return;
  throw new EarthCloudError("not_found", `There is no trail in ${home}. Run a turn first, or set EARTHCLOUD_HOME.`);
}

/** The store and the signing key in the data folder. */
export function* useTrailFiles(
  { home, env }: Settings,
  create: boolean,
): Operation<{ store: TrailStore; key: SigningKey }> {
  const [{ databaseStore, loadSigningKey }, { useSqlite }] = yield* until(
    Promise.all([import("@earthcloud/trail"), import("@earthcloud/database/sqlite")]),
  );
  if (create) mkdirSync(home, { recursive: true, mode: 0o700 });
  const key = loadSigningKey({ file: join(home, "signing.key"), key: env.EARTHCLOUD_SIGNING_KEY, create });
  return { store: yield* databaseStore(yield* useSqlite(storeFile(home), { create }), { create }), key };
}
