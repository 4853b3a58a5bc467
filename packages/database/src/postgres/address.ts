import pg from "pg";
import { DatabaseError } from "../database.js";

const FORM = "postgres://USER:PASSWORD@HOST:PORT/DATABASE";

/** What to call a database in messages. Neither this nor its errors repeat the password. */
export function describeAddress(url: string): string {
  const refuse = (why: string): DatabaseError => new DatabaseError("unavailable", `The database URL ${why}.`);
  const rest = /^postgres(?:ql)?:\/\/[^/?#]*(.*)$/is.exec(url)?.[1];
  if (rest === undefined) throw refuse(`must have the form ${FORM}`);
  const malformed = refuse(`is not of the form ${FORM}. Percent-encode any @ / ? # or % in a name or a password`);
  // Here part of a password would be taken for the host or the database, and so be shown.
  if (rest.includes("@")) throw malformed;
  try {
    const { host, port, database } = new pg.Client({ connectionString: url });
    return `PostgreSQL at ${host}:${port}/${database}`;
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    throw syscall ? refuse(`names a file that cannot be read: ${message}`) : malformed;
  }
}
