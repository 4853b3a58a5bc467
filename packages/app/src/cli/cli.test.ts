import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { expect, it } from "vitest";
import { BIN, earthcloud } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";

const QUICK = ["--no-canonical", "--no-trail", "--json"];
const lines = (output: string) =>
  output
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

it("prints a whole turn for a person", () => {
  const { stdout, stderr, status } = earthcloud(freshPath(), [
    "turn",
    "Can you summarise this for my Chinese colleague?",
    "--to",
    "zh-CN",
  ]);
  expect([status, stderr]).toEqual([0, ""]);
  const wanted = [
    /^Language +English/m,
    /^Intent +summarize_content/m,
    /^Slots +audience = "Chinese colleague"/m,
    /^Tone +politeness/m,
    /^Canonical .*同事/m,
    /^Route +agent:summary_helper/m,
    /^zh-CN .*同事/m,
    /^Trail +evt_/m,
  ];
  for (const line of wanted) expect(stdout).toMatch(line);
});

it("pipes a block into route and realize, leaving no files behind", () => {
  const home = freshPath();
  const block = earthcloud(home, ["parse", "帮我总结这篇文章", ...QUICK]).stdout;
  expect(earthcloud(home, ["route"], block).stdout).toMatch(/summary/);
  expect(earthcloud(home, ["realize", "--to", "zh-TW", "--file", "-"], block).stdout).toContain("幫我總結");
  expect(existsSync(home)).toBe(false);
});

it("answers each row of a file, and a bad row costs only its own line", () => {
  const input = '{"text":"Thanks"}\n{"turn":{"text":""}}\n{"request":{"turn":{"text":"谢谢"}}}\n';
  const { stdout, stderr, status } = earthcloud(freshPath(), ["parse", "--file", "-", ...QUICK], input);
  expect(lines(stdout).map((line) => line.error ?? line.glyphir_block.surface.text)).toEqual([
    "Thanks",
    "invalid_request",
    "谢谢",
  ]);
  expect([status, stderr]).toEqual([1, expect.stringContaining("line 2: 'request.turn.text'")]);
});

it("shows control characters rather than obeying them", () => {
  expect(earthcloud(freshPath(), ["parse", "a\u001b[2Jb", "--no-canonical"]).stdout).toContain("a\\u001b[2Jb");
});

it("lists, shows and verifies the trail, and names an event that was changed", async () => {
  const home = freshPath();
  expect(earthcloud(home, ["trail", "verify"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("no trail"),
  });
  const turns = lines(
    earthcloud(home, ["turn", "--session", "s", "--no-canonical", "--json"], "Hello\nThanks\nBye\n").stdout,
  );
  expect(earthcloud(home, ["trail", "list"]).stdout).toMatch(/trail_s +3/);
  expect(earthcloud(home, ["trail", "show", "trail_s"]).stdout).toMatch(/Hello.*Thanks.*Bye/s);
  expect(earthcloud(home, ["trail", "verify"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("3 events"),
  });
  await run(function* () {
    const db = yield* useSqlite(join(home, "earthcloud.db"));
    yield* db.write((sql) => sql.run("UPDATE trail_payloads SET body = replace(body, 'Thanks', 'No')"));
  });
  expect(earthcloud(home, ["trail", "verify"])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(turns[1].trail_event.event_id),
  });
});

it("serves with the key that it prints, until SIGTERM", async () => {
  const child = spawn(process.execPath, [BIN, "serve", "--port", "0"], {
    env: { ...process.env, EARTHCLOUD_HOME: freshPath() },
  });
  try {
    const [, url, key] = /on (\S+)\nAPI key: (\S+)/.exec(String(await once(child.stdout, "data"))) ?? [];
    expect((await fetch(`${url}/v1/trails`, { headers: { authorization: `Bearer ${key}` } })).status).toBe(200);
  } finally {
    child.kill("SIGTERM");
  }
  expect(await once(child, "exit")).toEqual([0, null]);
});
