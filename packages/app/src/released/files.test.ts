// The files of release 0.1 are never regenerated: see the README beside this.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { expect, onTestFinished, test } from "vitest";
import { command } from "../cli/pipeline/fixtures/pipeline.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";
import { pathOf, releasedHome, textOf } from "./fixtures/release.js";

const RUN = "5cff51ed-9eb0-4220-8ee4-ecc8a69f88fd";
const RESUME = ["pipeline", "run", pathOf("waiting.cst"), "--resume", RUN, "--input", "name=Ada", "--json"];

async function open(home = releasedHome()) {
  const host = await createHost({ home, env: { EARTHCLOUD_CHAIN: "templates" } });
  onTestFinished(() => host.close());
  return host;
}

const serve = async (home) => (await open(home)).serve({ port: 0, logLevel: "silent" });

function userWithSettings() {
  const user = freshPath();
  cpSync(pathOf("config.json"), join(user, ".earthcloud", "config.json"));
  return user;
}

function makeNewer(path) {
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, "utf8")), version: 99 }));
}

// The weights are keyed by hashes of features, so this also fails if words are cut or hashed in another way.
test.each([
  ["en", "Can I have a cuppa, please", "order_drink", [{ name: "drink", value: "cuppa", resolved: "tea" }]],
  ["en", "What time do you open on weekdays?", "opening_hours", []],
  ["en", "What's the password for the wifi?", "wifi_password", []],
  ["zh-CN", "我要一杯绿茶", "order_drink", [{ name: "drink", value: "绿茶" }]],
])("the domain of 0.1 reads %s: %s", async (lang, text, kind, slots) => {
  const options = { domain: "cafe", canonical: false, write_trail: false };
  const { glyphir_block } = await (await open()).parse({ request: { turn: { text, lang }, options } });
  expect(glyphir_block.meaning?.intent?.kind).toBe(kind);
  expect(glyphir_block.segments?.[0]?.slots?.filter(({ name }) => name === "drink")).toMatchObject(slots);
});

// `store.test.ts` says how a suspension is keyed, and what a failure here means.
test("the command resumes its run of 0.1, and does not read the clock again", async () => {
  const { out, err } = await command(RESUME, releasedHome());
  expect(JSON.parse(out), err).toMatchObject({
    outputs: { began: "2026-12-19T20:34:02.632Z", loud: ["A", "B"], line: "-1, ada" },
  });
});

test("the settings of 0.1 are read, and kept when another is set", async () => {
  const env = { HOME: userWithSettings() };
  const config = (...args) => command(["pipeline", "config", ...args], freshPath(), env);
  expect((await config("set", "defaults.viz_format", "json")).status).toBe(0);
  expect((await config("get", "server.url")).out.trim()).toBe("http://localhost:8123");
});

test("a host serves with its API key of 0.1", async () => {
  expect((await serve(releasedHome())).key).toBe(JSON.parse(textOf("home/api-key.json")).key);
});

test("a newer key file, suspended run or settings file is refused by its version", async () => {
  const [home, HOME] = [releasedHome(), userWithSettings()];
  makeNewer(join(home, "api-key.json"));
  makeNewer(join(home, "suspended", `${RUN}.json`));
  makeNewer(join(HOME, ".earthcloud", "config.json"));
  await expect(serve(home)).rejects.toThrow("api-key.json has format 99");
  expect((await command(RESUME, home)).out).toContain("has version 99");
  expect((await command(["pipeline", "config", "get", "server.url"], home, { HOME })).err).toContain("has format 99");
});

test.each(["trail", "pipelines"])("newer %s tables are refused by their version", async (name) => {
  const home = releasedHome();
  await run(function* () {
    const database = yield* useSqlite(join(home, "earthcloud.db"));
    yield* database.write((sql) => sql.run("UPDATE schema_versions SET version = 99 WHERE name = ?", [name]));
  });
  await expect(serve(home)).rejects.toThrow(`The ${name} store has format version 99`);
});
