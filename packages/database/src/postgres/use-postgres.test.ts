import { run, sleep, spawn, until, withResolvers } from "effection";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { startRelay } from "../../../../scripts/relay.js";
import { freePort, lacks, startPostgres } from "../../../../scripts/servers.js";
import { counter, failure, holdLock, newSchema, values } from "../fixtures/counter.js";
import { usePostgres } from "./index.js";

const insert = (db, n) => db.write((sql) => sql.run("INSERT INTO t VALUES (?)", [n]));
const unavailable = (message) => ({ code: "unavailable", message: expect.stringMatching(message) });

test("says what is wrong with a URL, without its password", async () => {
  const at = `127.0.0.1:${await freePort()}`;
  for (const [url, message] of [
    [`mysql://me:hunter2@${at}/db`, /must have the form/],
    [`postgres://127.0.0.1:1/hunter2@${at}/db`, /Percent-encode/],
    ["postgres://me:hunter2@127.0.0.1:port/db", /not of the form/],
    [`postgres://me:hunter2@${at}/db?sslrootcert=absent.pem`, /cannot be read.*absent.pem/],
    [`postgres://me:hunter2@${at}/db`, /PostgreSQL at 127.0.0.1:\d+\/db: connect ECONNREFUSED/],
  ] as const) {
    const error = await run(() => failure(usePostgres(url)));
    expect(error).toMatchObject(unavailable(message));
    expect(`${error?.stack} ${JSON.stringify(error?.cause)}`).not.toContain("hunter2");
  }
});

describe.skipIf(lacks("postgres"))("with a server", () => {
  let [server, url]: any[] = [];
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.close());
  beforeEach(async () => {
    url = await newSchema(server);
  });

  test("names a database that is missing, or is not UTF-8", async () => {
    const client = new (await import("pg")).Client(url);
    await client.connect();
    await client.query("CREATE DATABASE latin ENCODING 'LATIN1' TEMPLATE template0").finally(() => client.end());
    const opening = (name) => run(() => failure(usePostgres(`${server.url}/${name}`)));
    expect(await opening("absent")).toMatchObject(unavailable(/database "absent" does not exist/));
    expect(await opening("latin")).toMatchObject(unavailable(/encoding LATIN1, and UTF-8 is needed/));
  });

  test("commits synchronously whatever the default, and never in a read", () =>
    run(function* () {
      const db = yield* counter(usePostgres(`${url}%20-csynchronous_commit%3Doff`));
      const setting = (sql) => sql.all("SHOW synchronous_commit");
      expect(yield* db.read(setting)).toEqual([{ synchronous_commit: "off" }]);
      expect(yield* db.write(setting)).toEqual([{ synchronous_commit: "on" }]);
      expect(String(yield* failure(db.read((sql) => sql.run("INSERT INTO t VALUES (1)"))))).toContain("read-only");
    }));

  test("a write that carries on after a failed statement is not acknowledged", () =>
    run(function* () {
      const db = yield* counter(usePostgres(url));
      const careless = db.write(function* (sql) {
        yield* sql.run("INSERT INTO t VALUES (1)");
        yield* failure(sql.run("NONSENSE"));
      });
      expect(String(yield* failure(careless))).toContain("rolled back");
    }));

  test("a writer that goes silent loses its transaction to the next", () =>
    run(function* () {
      const db = yield* counter(usePostgres(url));
      const [held, wake] = [withResolvers<void>(), withResolvers<void>()];
      const silent = yield* usePostgres(url, { busyTimeout: 1500 });
      const late = yield* spawn(() =>
        failure(
          silent.write(function* (sql) {
            yield* sql.run("INSERT INTO t VALUES (1)");
            held.resolve();
            yield* wake.operation;
          }),
        ),
      );
      yield* held.operation;
      yield* insert(db, 2);
      wake.resolve();
      expect(yield* late).toMatchObject({ code: "unavailable" });
      expect(yield* values(silent)).toEqual([2]);
    }));

  test("so does one that freezes with half a statement sent", () =>
    run(function* () {
      const frozen = withResolvers<void>();
      const relay = startRelay(url, (piece, upstream) => {
        const freeze = piece.includes("INSERT");
        upstream.write(freeze ? piece.subarray(0, piece.indexOf("123456")) : piece);
        if (freeze) frozen.resolve();
      });
      const stuck = yield* counter(usePostgres(yield* until(relay), { busyTimeout: 600_000 }));
      yield* spawn(() => failure(insert(stuck, 123456)));
      yield* frozen.operation;
      const db = yield* usePostgres(url, { busyTimeout: 3000 });
      yield* insert(db, 2);
      expect(yield* values(db)).toEqual([2]);
    }));

  test("gives up on a writer that is busy for too long, and a halted wait leaves nothing", () =>
    run(function* () {
      const [busy, db] = [yield* counter(usePostgres(url)), yield* usePostgres(url, { busyTimeout: 1000 })];
      const held = withResolvers<void>();
      yield* spawn(() =>
        failure(
          busy.write(function* (sql) {
            held.resolve();
            yield* sql.all("SELECT pg_sleep(600)");
          }),
        ),
      );
      yield* held.operation;
      const halted = yield* spawn(() => insert(db, 3));
      yield* sleep(20);
      yield* halted.halt();
      expect(yield* failure(insert(db, 1))).toMatchObject(unavailable(/Another writer has held .* for 1000 ms/));
      yield* busy.read((sql) =>
        sql.all("SELECT pg_cancel_backend(pid) FROM pg_stat_activity WHERE wait_event = 'PgSleep'"),
      );
      yield* insert(busy, 2);
      expect(yield* values(busy)).toEqual([2]);
    }));

  test("purge names a reader that keeps old rows, and refuses a table that it may not rewrite", () =>
    run(function* () {
      const [db, other] = [yield* counter(usePostgres(url)), yield* usePostgres(url, { busyTimeout: 500 })];
      const held = yield* db.read(function* (sql) {
        yield* sql.all("SELECT 1");
        return yield* failure(other.purge(["t"]));
      });
      expect(held).toMatchObject(unavailable(/process \d+ has kept old rows/));
      yield* db.purge(["t"]);
      yield* db.write(function* (sql) {
        const [{ name }] = yield* sql.all("SELECT current_schema() AS name");
        yield* sql.run(`CREATE ROLE guest LOGIN; GRANT USAGE ON SCHEMA ${name} TO guest`);
      });
      const guest = yield* usePostgres(url.replace("postgres@", "guest@"));
      expect(yield* failure(guest.purge(["t"]))).toMatchObject(unavailable(/table's owner/));
      expect(yield* guest.check()).toEqual([]);
    }));

  test("with amcheck, finds an index that disagrees with its table", () =>
    run(function* () {
      const db = yield* counter(usePostgres(url));
      const exec = (text) => db.write((sql) => sql.run(text));
      const ready = (is) => exec(`UPDATE pg_index SET indisready = ${is} WHERE indexrelid = 'by_n'::regclass`);
      yield* exec("CREATE EXTENSION amcheck; CREATE INDEX by_n ON t (n)");
      yield* insert(db, 1);
      expect(yield* db.check()).toEqual([]);
      yield* ready(false);
      yield* insert(db, 2);
      yield* ready(true);
      expect(yield* db.check()).toEqual([expect.stringContaining("by_n")]);
    }));

  test("outlives a restart, with connections idle and in use", () =>
    run(function* () {
      const db = yield* counter(usePostgres(url));
      yield* insert(db, 7);
      const holder = yield* holdLock(db);
      yield* values(db);
      yield* until(server.kill());
      expect(yield* failure(values(db))).toMatchObject(unavailable(/ECONNREFUSED/));
      yield* holder.halt();
      yield* until(server.start());
      yield* insert(db, 8);
      expect(yield* values(db)).toEqual([7, 8]);
    }));
});
