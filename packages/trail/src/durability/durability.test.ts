import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { usePostgres } from "@earthcloud/database/postgres";
import { all, run, until } from "effection";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { startRelay } from "../../../../scripts/relay.js";
import { lacks, startPostgres } from "../../../../scripts/servers.js";
import { scratch } from "../store/fixtures/scratch.js";
import { assertSound, openTrail, outcome, said } from "../testing/harness.js";
import { expectKept, startWriter, storeAt } from "./fixtures/writers.js";

function survivesProcesses(fresh) {
  test("processes that start together make one log with no gap, fork or repeat", async () => {
    const place = fresh();
    const writers = ["a", "b", "c"].map((name) => startWriter(place, name, 200));
    expect((await Promise.all(writers.map(({ closed }) => closed))).map(([code]) => code)).toEqual([0, 0, 0]);
    expect(await expectKept(place, writers)).toBe(400);
  });

  test("SIGKILL under load loses no acknowledged event, and holds up no other writer", async () => {
    const place = fresh();
    const writers = ["a", "b"].map((name) => startWriter(place, name, 1e9));
    await Promise.all(writers.map(({ more }) => more(20)));
    for (const { child, more, closed } of writers) {
      await more(50);
      child.kill("SIGKILL");
      await closed;
    }
    expect(await expectKept(place, writers)).toBeGreaterThanOrEqual(70);
  });
}

describe("SQLite", () => survivesProcesses(() => scratch().file));

describe.skipIf(lacks("postgres"))("PostgreSQL", () => {
  let [server, url]: any[] = [];
  const connect = () => storeAt(url);
  function* query(text) {
    return yield* (yield* usePostgres(url)).write((sql) => sql.all<any>(text));
  }
  beforeAll(async () => {
    server = await startPostgres();
    url = `${server.url}/postgres`;
  });
  afterAll(() => server?.close());
  beforeEach(() => run(() => query("DROP SCHEMA public CASCADE; CREATE SCHEMA public")));

  survivesProcesses(() => url);

  test("a crash of the database under load loses no acknowledged event, and the writer carries on", async () => {
    const writer = startWriter(url, "a", 1e9);
    await writer.more(100);
    await server.kill();
    await server.start();
    await writer.more(100);
    writer.child.kill("SIGKILL");
    await writer.closed;
    expect(await expectKept(url, [writer])).toBeGreaterThanOrEqual(200);
  });

  test("a commit whose answer is lost is found by the next try, and not repeated", () =>
    run(function* () {
      let lose = false;
      const relay = startRelay(url, (piece, upstream, client) => {
        if (lose && piece.includes("COMMIT\0"))
          upstream
            .unpipe()
            .once("data", () => client.destroy())
            .resume();
        upstream.write(piece);
      });
      const through = yield* until(relay);
      const trail = yield* openTrail(() => storeAt(through));
      lose = true;
      expect(yield* outcome(trail.append(said("r", "hello")))).toMatch(/^unavailable: Cannot use PostgreSQL/);
      lose = false;
      expect(yield* trail.append(said("r", "hello"))).toMatchObject({ repeated: true, trail_event: { index: 0 } });
      expect((yield* trail.append(said("s", "hello"))).trail_event.index).toBe(1);
      yield* assertSound(connect, 2);
    }));

  test("erased text is gone from the database's files, its statistics included", () =>
    run(function* () {
      const trail = yield* openTrail(connect);
      // The long ones are stored out of line, and cannot be compressed.
      const text = (n) => `<<${n}>>${randomBytes(n % 10 < 2 ? 9000 : 30).toString("base64")}`;
      const numbers = [...Array(100).keys()];
      yield* all(numbers.map((n) => trail.append(said(`r${n}`, text(n), { card_id: `c${n % 2}` }))));
      function* onDisk() {
        const [{ oid }] = yield* query("SELECT oid FROM pg_database WHERE datname = current_database()");
        for (const statement of ["ANALYZE trail_payloads", "CHECKPOINT"]) yield* query(statement);
        const folder = join(server.folder, "data", "base", String(oid));
        const found = readdirSync(folder).flatMap(
          (file) => readFileSync(join(folder, file), "latin1").match(/<<\d+>>/g) ?? [],
        );
        return new Set(found.map((marker) => Number(marker.slice(2, -2))));
      }
      expect(yield* onDisk()).toEqual(new Set(numbers));
      yield* trail.erase({ card_id: "c1" });
      expect(yield* onDisk()).toEqual(new Set(numbers.filter((n) => n % 2 === 0)));
    }));

  test("a newer store is refused by name, even by a log that is already open", () =>
    run(function* () {
      const trail = yield* openTrail(connect);
      yield* query("UPDATE schema_versions SET version = 99");
      for (const call of [connect(), trail.append(said("r", "hello")), trail.list({ of: "events" })]) {
        expect(yield* outcome(call)).toMatch(/^unavailable: The trail store has format version 99/);
      }
    }));

  test.skipIf(spawnSync("prlimit", ["--version"]).error)(
    "a server whose files cannot grow is unavailable until they can",
    () =>
      run(function* () {
        const [pid] = readFileSync(join(server.folder, "data/postmaster.pid"), "utf8").split("\n");
        const owner = statSync(server.folder);
        const limit = (size) =>
          execFileSync("prlimit", [`--pid=${pid}`, `--fsize=${size}:`], { uid: owner.uid, gid: owner.gid });
        // The size of one file of the server's write-ahead log, so that the server itself keeps running.
        limit(16 * 2 ** 20);
        const trail = yield* openTrail(connect);
        const large = {
          event: { trail_id: "chat", request_id: "large" },
          payload: { note: randomBytes(13 * 2 ** 20).toString("base64") },
        };
        yield* trail.append(said("before", "hello"));
        expect(yield* outcome(trail.append(large))).toMatch(/^unavailable.*File too large/);
        limit("unlimited");
        expect(yield* trail.append(said("large", "hello"))).toMatchObject({ repeated: false });
        yield* assertSound(connect, 2);
      }),
  );
});
