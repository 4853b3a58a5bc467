export { type PostgresOptions, usePostgres } from "./use-postgres.js";
