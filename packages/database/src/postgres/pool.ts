import { type Operation, resource, until } from "effection";
import pg from "pg";
import { DatabaseError } from "../database.js";
import { describeAddress } from "./address.js";
import { explain, sqlState } from "./faults.js";
import { Session } from "./session.js";

const CONNECTIONS = 10;
const { BOOL, BYTEA, INT2, INT4, INT8, OID, FLOAT4, FLOAT8, NUMERIC } = pg.types.builtins;
const NUMBERS = new Set<number>([INT2, INT4, INT8, OID, FLOAT4, FLOAT8, NUMERIC]);

/** Gives values the forms that SQLite gives them. */
function getTypeParser(type: number): (text: string) => unknown {
  if (NUMBERS.has(type)) return Number;
  if (type === BOOL) return (text) => (text === "t" ? 1 : 0);
  return type === BYTEA ? (text) => new Uint8Array(pg.types.getTypeParser(BYTEA)(text)) : String;
}

export interface Pool {
  name: string;
  /** Runs `opening` on a live connection, and then `body`. `opening` may be sent again, so it must change no data. */
  borrow<T>(opening: string, body: (session: Session) => Operation<T>): Operation<T>;
}

/** Connections are made when they are needed, so a server that has restarted is simply found again. */
export function usePool(url: string, timeout: number): Operation<Pool> {
  return resource(function* (provide) {
    const name = describeAddress(url);
    const pool = new pg.Pool({
      connectionString: url,
      max: CONNECTIONS,
      connectionTimeoutMillis: Math.max(timeout / 3, 5000),
      idleTimeoutMillis: 60_000,
      allowExitOnIdle: true,
      keepAlive: true,
      fallback_application_name: "earthcloud",
      types: { getTypeParser },
    });
    // The pool drops a connection that fails while idle. With no listener, the event would end the process.
    pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));

    function* connect(): Operation<Session> {
      if (pool.ending) throw new DatabaseError("unavailable", `${name} has been closed.`);
      const arriving = pool.connect();
      let session: Session | undefined;
      try {
        session = new Session(yield* until(arriving), name, timeout + 5000);
        return session;
      } catch (cause) {
        throw explain(cause, name);
      } finally {
        if (!session) arriving.then((client) => client.release()).catch(() => {});
      }
    }

    function* borrow<T>(opening: string, body: (session: Session) => Operation<T>): Operation<T> {
      const deadline = performance.now() + timeout;
      for (let tries = 0; ; tries++) {
        const session = yield* connect();
        let opened = false;
        try {
          session.inTransaction = opening.startsWith("BEGIN");
          yield* session.send(opening);
          opened = true;
          return yield* body(session);
        } catch (error) {
          // A pooled connection may have died unnoticed.
          const dead = error instanceof DatabaseError && /^(08|57P|$)/.test(sqlState(error) ?? "");
          if (opened || !dead || tries >= CONNECTIONS || performance.now() > deadline) throw error;
        } finally {
          session.release();
        }
      }
    }

    try {
      yield* provide({ name, borrow });
    } finally {
      pool.end().catch(() => {});
    }
  });
}
