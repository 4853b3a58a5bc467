import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { useSqlite } from "@earthcloud/database/sqlite";
import { all, run } from "effection";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { databaseStore, loadSigningKey, useTrail, verifyStore } from "../index.js";
import { assertSound, openTrail, outcome, said } from "../testing/harness.js";
import { scratch } from "./fixtures/scratch.js";

function startWriter(dir, name, count) {
  const args = ["--import", "tsx", join(import.meta.dirname, "fixtures/writer.ts"), dir, name, String(count)];
  const child = spawn(process.execPath, args, { stdio: ["ignore", "pipe", "inherit"] });
  onTestFinished(() => void child.kill("SIGKILL"));
  let output = "";
  child.stdout.on("data", (chunk) => {
    output += chunk;
  });
  return { child, acknowledged: () => output.split("\n").slice(0, -1), closed: once(child, "close") };
}

/** Reads in another process, since closing a file here would drop this one's SQLite locks. */
function markersIn(file) {
  const script = `const text = ["", "-wal"].map((end) => fs.readFileSync(process.argv[1] + end, "latin1")).join();
    JSON.stringify([...new Set(text.match(/<\\d+>/g))])`;
  return JSON.parse(execFileSync(process.execPath, ["-p", script, file], { encoding: "utf8" })).sort();
}

test("processes that start together share one key and one log", async () => {
  const { dir, connect } = scratch();
  const writers = ["a", "b", "c"].map((name) => startWriter(dir, name, 200));
  expect((await Promise.all(writers.map(({ closed }) => closed))).map(([code]) => code)).toEqual([0, 0, 0]);
  const key = loadSigningKey({ file: join(dir, "signing.key"), create: false });
  const result = await run(function* () {
    return yield* verifyStore({ store: yield* connect(), key });
  });
  expect(result).toMatchObject({ ok: true, size: 400 });
});

test("[TRAIL-7] a killed writer loses no acknowledged event", async () => {
  const { dir, connect } = scratch();
  const { child, acknowledged, closed } = startWriter(dir, "a", 1e9);
  child.stdout.on("data", () => acknowledged().length >= 300 && child.kill("SIGKILL"));
  expect(await closed).toEqual([null, "SIGKILL"]);
  await run(function* () {
    const [store, key] = [yield* connect(), loadSigningKey({ file: join(dir, "signing.key") })];
    const trail = yield* useTrail({ store, key });
    const again = yield* all(acknowledged().map((id) => trail.append(said(id, "hello"))));
    expect(again.filter(({ repeated }) => !repeated)).toEqual([]);
    expect((yield* verifyStore({ store, key })).problems).toEqual([]);
  });
});

test("[TRAIL-21] erased text is gone from the file and its journal while both are open", () =>
  run(function* () {
    const { file, connect } = scratch();
    const [trail, other] = [yield* openTrail(connect), yield* openTrail(connect)];
    const shapes = fc.sample(fc.tuple(fc.nat(150), fc.nat(19)), { seed: 1, numRuns: 3000, unbiased: true });
    const text = (n, length) => `<${n}>密`.repeat(n % 100 === 0 ? 5000 : length + 1);
    yield* all(
      shapes.map(([length, card], n) => trail.append(said(`r${n}`, text(n, length), { card_id: `c${card}` }))),
    );
    expect(markersIn(file)).toHaveLength(3000);
    for (let card = 1; card < 20; card++) yield* other.erase({ card_id: `c${card}` });
    expect(markersIn(file)).toEqual(shapes.flatMap(([, card], n) => (card === 0 ? [`<${n}>`] : [])).sort());
    yield* assertSound(connect, 3019);
  }));

test("an erasure that a reader holds up says so, and asking again finishes it", () =>
  run(function* () {
    const { file } = scratch();
    const trail = yield* openTrail(function* () {
      return yield* databaseStore(yield* useSqlite(file, { busyTimeout: 20 }));
    });
    yield* trail.append(said("r", "<1>"));
    const held = yield* (yield* useSqlite(file)).read(() => outcome(trail.erase({ trail_id: "chat" })));
    expect(held).toMatch(/^unavailable.*ask again/);
    expect(yield* trail.erase({ trail_id: "chat" })).toEqual({ erased: 0 });
    expect(markersIn(file)).toEqual([]);
  }));

test("a newer store is refused by name, even by a log that is already open", () =>
  run(function* () {
    const { file, connect } = scratch();
    const trail = yield* openTrail(connect);
    yield* (yield* useSqlite(file)).write((sql) => sql.run("UPDATE schema_versions SET version = 99"));
    for (const call of [connect(), trail.append(said("r", "hello")), trail.list({ of: "events" })]) {
      expect(yield* outcome(call)).toMatch(/^unavailable: The trail store has format version 99/);
    }
  }));

test("without create, a database that has no trail is left as it is", () =>
  run(function* () {
    const db = yield* useSqlite(":memory:");
    expect(yield* outcome(databaseStore(db, { create: false }))).toMatch(/^not_found/);
    expect(yield* db.read((sql) => sql.all("SELECT name FROM sqlite_schema"))).toEqual([]);
  }));

test("a full disk under load loses no acknowledged event, and sending all again repeats none", () =>
  run(function* () {
    const { file, connect } = scratch();
    const db = yield* useSqlite(file);
    const trail = yield* openTrail(() => databaseStore(db));
    const room = (pages) => db.read((sql) => sql.all(`PRAGMA max_page_count = ${pages}`));
    const turns = Array.from({ length: 160 }, (_, n) => said(`r${n}`, "hello ".repeat(500)));
    yield* room(80);
    const outcomes: string[] = [];
    for (let n = 0; n < turns.length; n += 8) {
      outcomes.push(...(yield* all(turns.slice(n, n + 8).map((turn) => outcome(trail.append(turn))))));
    }
    const acknowledged = outcomes.map((text) => !/^unavailable.*full/.test(text));
    expect(new Set(acknowledged)).toEqual(new Set([true, false]));
    yield* room(100_000);
    const again = yield* all(turns.map((turn) => trail.append(turn)));
    expect(again.map(({ repeated }) => repeated)).toEqual(acknowledged);
    yield* assertSound(connect, turns.length);
  }));
