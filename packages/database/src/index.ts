export { type Database, DatabaseError, type Queries, type SqlValue } from "./database.js";
export { migrate, type Schema, schemaVersion } from "./migrate.js";
