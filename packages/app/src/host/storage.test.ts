import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { journal, env as variable, workflow } from "@earthcloud/config";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { lacks, type Server, startPostgres } from "../../../../scripts/servers.js";
import { BIN, earthcloud } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

async function open(options) {
  const host = await createHost({ home: freshPath(), env: {}, ...options });
  onTestFinished(() => host.close());
  return host;
}

async function append(url, request_id, text = "hello") {
  const answer = await fetch(`${url}/v1/trails/chat/events`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ trail_event: { request_id }, payload: { text } }),
  });
  return { status: answer.status, ...((await answer.json()) as any) };
}

const json = (home, ...args) => JSON.parse(earthcloud(home, ["trail", ...args, "--json"]).stdout);

test.skipIf(spawnSync("prlimit", ["--version"]).error)(
  "a server answers 503 while its disk is full, and goes on when there is room",
  async () => {
    const home = freshPath();
    const env = { EARTHCLOUD_HOME: home, EARTHCLOUD_LOG_LEVEL: "error" };
    const child = spawn(process.execPath, [BIN, "serve", "--port", "0", "--no-auth"], { env });
    onTestFinished(() => void child.kill("SIGKILL"));
    const url = /http:\S+/.exec(String(await once(child.stdout, "data")))?.[0];
    const limit = (size) => execFileSync("prlimit", [`--pid=${child.pid}`, `--fsize=${size}:`]);
    const send = (n) => append(url, `r${n}`, "x".repeat(50_000));
    limit(600_000);
    let [kept, answer] = [0, await send(0)];
    while (answer.trail_event && kept < 20) answer = await send(++kept);
    expect(answer).toMatchObject({ status: 503, error_description: expect.stringContaining("disk may be full") });
    expect(kept).toBeGreaterThan(0);
    expect((await fetch(`${url}/v1/checkpoint`)).status).toBe(200);
    limit("unlimited");
    for (const n of [kept, 0, kept + 1]) expect((await send(n)).trail_event.index).toBe(n);
    child.kill("SIGKILL");
    await once(child, "close");
    expect(json(home, "verify")).toMatchObject({ ok: true, size: kept + 2 });
  },
);

test("the command erases from, and backs up, the SQLite file of a running host", async () => {
  const [home, restored] = [freshPath(), freshPath()];
  const { trail } = await open({ home });
  const say = (trail_id) => trail.append({ event: { trail_id, request_id: trail_id }, payload: { text: "hello" } });
  await Promise.all(["a", "b"].map(say));
  expect(json(home, "erase", "--trail", "a")).toMatchObject({ erased: 1 });
  expect((await say("c")).trail_event.index).toBe(3);
  const file = join(restored, "earthcloud.db");
  expect(json(home, "backup", file)).toMatchObject({ copied: 4, size: 4 });
  expect(json(home, "backup", file)).toMatchObject({ error: "conflict" });

  copyFileSync(join(home, "signing.key"), join(restored, "signing.key"));
  const again = (await open({ home: restored })).trail;
  expect(await again.checkpoint({})).toEqual(await trail.checkpoint({}));
  expect((await again.find({ request_id: "a" })).record?.erased).toBe(true);
});

describe.skipIf(lacks("postgres"))("PostgreSQL", () => {
  let server: Server;
  beforeAll(async () => {
    server = await startPostgres();
  });
  afterAll(() => server?.close());

  test("takes over a SQLite trail, and hosts share it through a restart", async () => {
    const [home, EARTHCLOUD_DATABASE_URL] = [freshPath(), `${server.url}/postgres`];
    await (await open({ home })).trail.append({ event: { trail_id: "chat", request_id: "old" } });
    const command = (...args) =>
      spawnSync(process.execPath, [BIN, "trail", ...args], {
        env: { EARTHCLOUD_HOME: home, EARTHCLOUD_DATABASE_URL },
        encoding: "utf8",
      });
    expect(command("list").stderr).toContain("There is no trail store in PostgreSQL at 127.0.0.1");
    expect(command("copy").stdout).toContain("Copied 1 event to PostgreSQL");

    const EARTHCLOUD_SIGNING_KEY = readFileSync(join(home, "signing.key"), "utf8");
    const elsewhere = freshPath();
    const config = workflow({ journal: journal.postgres(variable.secret("PLACE")) });
    const [one, two] = [
      await open({ env: { EARTHCLOUD_DATABASE_URL, EARTHCLOUD_SIGNING_KEY } }),
      await open({ home: elsewhere, config, env: { PLACE: EARTHCLOUD_DATABASE_URL, EARTHCLOUD_SIGNING_KEY } }),
    ];
    const { url } = await one.serve({ port: 0, keys: false, logLevel: "silent" });
    expect((await two.trail.append({ event: { trail_id: "chat" } })).trail_event.index).toBe(1);
    await server.kill();
    expect(await append(url, "r")).toMatchObject({
      status: 503,
      error_description: expect.stringContaining("PostgreSQL"),
    });
    await server.start();
    expect((await append(url, "r")).trail_event).toMatchObject({ index: 2, seq: 2 });
    expect(await two.trail.verify()).toMatchObject({ ok: true, size: 3 });
    expect(existsSync(elsewhere)).toBe(false);

    const using = async (env) => (await open({ env: { EARTHCLOUD_DATABASE_URL, ...env } })).trail.checkpoint({});
    await expect(using({})).rejects.toThrow("needs EARTHCLOUD_SIGNING_KEY, the same on every host");
    await expect(using({ EARTHCLOUD_SIGNING_KEY: "ab".repeat(32) })).rejects.toThrow("not signed by this key");
  });

  test("gives way to a configuration's own file", async () => {
    const file = join(freshPath(), "own.db");
    const env = { EARTHCLOUD_DATABASE_URL: `${server.url}/absent` };
    await (await open({ env, config: workflow({ journal: journal.file(file) }) })).trail.checkpoint({});
    expect(existsSync(file)).toBe(true);
  });
});
