export { type SqliteOptions, useSqlite } from "./use-sqlite.js";
