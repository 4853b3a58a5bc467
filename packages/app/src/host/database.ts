import { join } from "node:path";
import type { Database } from "@earthcloud/database";
import { type Operation, until } from "effection";
import { type Settings, setting } from "./options.js";

/** PostgreSQL's URL, if the host keeps its data there. A configuration's own file or memory outranks the variable. */
export const databaseUrl = (settings: Settings): string | undefined =>
  settings.store === undefined ? setting(settings, "DATABASE_URL") : undefined;

/** The SQLite file, for a host that has no `databaseUrl`. */
export const databaseFile = ({ home, store }: Settings): string => store || join(home, "earthcloud.db");

/** The host's database, in which each feature keeps a schema of its own. Only the chosen driver is loaded. */
export function* useDatabase(settings: Settings, create: boolean): Operation<Database> {
  const url = databaseUrl(settings);
  if (url) return yield* (yield* until(import("@earthcloud/database/postgres"))).usePostgres(url);
  const { useSqlite } = yield* until(import("@earthcloud/database/sqlite"));
  return yield* useSqlite(settings.store === false ? ":memory:" : databaseFile(settings), { create });
}
