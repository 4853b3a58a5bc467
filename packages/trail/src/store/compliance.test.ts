import { usePostgres } from "@earthcloud/database/postgres";
import { run } from "effection";
import { afterAll, beforeAll, describe, test } from "vitest";
import { lacks, type Server, startPostgres } from "../../../../scripts/servers.js";
import { databaseStore, memoryStore } from "../index.js";
import { storeCompliance } from "../testing/index.js";
import { scratch } from "./fixtures/scratch.js";

const complies = (fresh) =>
  test.each(Object.entries(storeCompliance))("%s", async (_, check) => {
    const connect = await fresh();
    await run(() => check(connect));
  });

describe("memory", () =>
  complies(() => {
    const store = memoryStore();
    return function* () {
      return store;
    };
  }));

describe("SQLite", () => complies(() => scratch().connect));

describe.skipIf(lacks("postgres"))("PostgreSQL", () => {
  let server: Server;
  beforeAll(async () => {
    server = await startPostgres();
  }, 60_000);
  afterAll(() => server?.close());

  complies(async () => {
    const open = () => usePostgres(`${server.url}/postgres`);
    await run(function* () {
      yield* (yield* open()).write(function* (sql) {
        yield* sql.run("DROP SCHEMA public CASCADE");
        yield* sql.run("CREATE SCHEMA public");
      });
    });
    return function* () {
      return yield* databaseStore(yield* open());
    };
  });
});
