import type { Database, Schema } from "@earthcloud/database";

/**
 * Times are milliseconds since 1970. Sources are stored as JSON strings, since a database's text cannot hold every
 * character. Large columns come last, where SQLite need not read past them.
 */
export function schemaFor(dialect: Database["dialect"]): Schema {
  const bytes = dialect === "postgres" ? "BYTEA" : "BLOB";
  const first = [
    "CREATE TABLE pipeline_totals (revision BIGINT NOT NULL, runs BIGINT NOT NULL, run_size BIGINT NOT NULL)",
    "INSERT INTO pipeline_totals VALUES (0, 0, 0)",
    `CREATE TABLE pipeline_programs (
      hash TEXT PRIMARY KEY, syntactic_hash TEXT NOT NULL, compiled_at BIGINT NOT NULL, pinned INTEGER NOT NULL,
      size INTEGER NOT NULL, module_count INTEGER NOT NULL, outputs TEXT NOT NULL, source TEXT NOT NULL)`,
    `CREATE TABLE pipeline_names (
      name TEXT PRIMARY KEY, hash TEXT NOT NULL, active_version INTEGER NOT NULL, last_version INTEGER NOT NULL,
      file_hash TEXT)`,
    "CREATE INDEX pipeline_names_by_hash ON pipeline_names (hash)",
    `CREATE TABLE pipeline_versions (
      name TEXT NOT NULL, version INTEGER NOT NULL, hash TEXT NOT NULL, created_at BIGINT NOT NULL,
      PRIMARY KEY (name, version))`,
    "CREATE INDEX pipeline_versions_by_hash ON pipeline_versions (hash)",
    `CREATE TABLE pipeline_canaries (
      name TEXT PRIMARY KEY, old_hash TEXT NOT NULL, new_hash TEXT NOT NULL, state TEXT NOT NULL,
      old_samples ${bytes} NOT NULL, new_samples ${bytes} NOT NULL)`,
    `CREATE TABLE pipeline_runs (
      id TEXT PRIMARY KEY, hash TEXT NOT NULL, label TEXT NOT NULL, resumption_count INTEGER NOT NULL,
      created_at BIGINT NOT NULL, claim TEXT, claimed_until BIGINT NOT NULL, size INTEGER NOT NULL,
      missing_inputs TEXT NOT NULL)`,
    "CREATE INDEX pipeline_runs_by_age ON pipeline_runs (created_at, id)",
    "CREATE TABLE pipeline_run_states (id TEXT PRIMARY KEY, source TEXT NOT NULL, suspension TEXT NOT NULL)",
  ];
  return { name: "pipelines", versions: [first] };
}
