import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, open, saying, write } from "./fixtures/folder.js";

const JSON_PIPELINE = JSON.stringify({
  name: "count",
  stages: [{ id: "n", component: "WordCount", config: { text: "one two" } }],
});
const TREE = {
  "a.cst": saying("a"),
  "count.pipeline.json": JSON_PIPELINE,
  "package.json": "{}",
  "a.cst~": "junk",
  ".#a.cst": "junk",
  "node_modules/x.cst": "junk",
  "team/a.cst": saying("team a"),
  "team/b.v2.CST": saying("b"),
};

it.each([
  [{}, ["a", "count"], { loaded: 2, failed: 0 }],
  [{ recursive: true }, ["a", "b.v2", "count"], { loaded: 3, failed: 1 }],
  [
    { recursive: true, aliasStrategy: "relative-path" },
    ["a", "count", "team/a", "team/b.v2"],
    { loaded: 4, failed: 0 },
  ],
  [{ recursive: true, aliasStrategy: "hash-only" }, [], { loaded: 4, failed: 0 }],
])("names files with %j", async (options, names, counts) => {
  const [host, directory] = [await open(), folder(TREE)];
  symlinkSync(directory, join(directory, "team", "up"));
  expect(await host.load(directory, options)).toMatchObject({ ...counts, skipped: 0 });
  expect(await host.names()).toEqual(names);
  if (names.length > 0) expect([await host.says("a"), await host.versions("a")]).toEqual(["a", 1]);
});

it("logs and leaves out what is bad, or with failOnError stores nothing", async () => {
  const host = await open();
  const directory = folder({
    "good.cst": Buffer.from(`\ufeff${saying("你好").replaceAll("\n", "\r\n")}`, "utf16le"),
    "good.pipeline.json": JSON_PIPELINE,
    "typo.cst": "\nx = Nope(1)\nout x",
    [`${"a".repeat(64)}.cst`]: saying("hash"),
  });
  symlinkSync("nowhere", join(directory, "dangling.cst"));
  await expect(host.load(directory, { failOnError: true })).rejects.toThrow(/typo\.cst: Line 2: .*Nope/);
  expect(await host.call("pipelines")).toEqual({ pipelines: [] });

  expect(await host.load(directory)).toMatchObject({ loaded: 1, failed: 4 });
  expect(await host.says("good")).toBe("你好");
  for (const told of [
    "look like a structural hash",
    "nor a link",
    "belongs to good.cst",
    "1 loaded, 4 failed, 0 skipped",
  ])
    expect(host.lines.join("\n")).toContain(told);
});

it("refuses a folder that is missing, or is a file", async () => {
  const [host, directory] = [await open(), folder({ "a.cst": saying("a") })];
  await expect(host.load(join(directory, "typo"))).rejects.toThrow("typo: there is no such folder");
  await expect(host.load(join(directory, "a.cst"))).rejects.toThrow("it is not a folder");
});

it("remembers each name's file for a reload without source", async () => {
  const [host, directory] = [await open(), folder({ "a.cst": saying("one") })];
  await host.load(directory);
  write(directory, { "a.cst": saying("two") });
  expect(await host.call("reload", { name: "a" })).toMatchObject({ changed: true, version: 2 });
  expect(await host.says("a")).toBe("two");
});

it("adds one version for each edit, however many hosts start, and keeps a rollback through a restart", async () => {
  const [store, directory] = [join(folder(), "db"), folder({ "a.cst": saying("one") })];
  const start = async () => {
    const host = await open(store);
    return { ...host, ...(await host.load(directory)) };
  };
  const both = await Promise.all([start(), start()]);
  expect(both.map(({ loaded, skipped }) => [loaded, skipped]).sort()).toEqual([
    [0, 1],
    [1, 0],
  ]);
  write(directory, { "a.cst": saying("two") });
  const [host] = await Promise.all([start(), start()]);
  expect([await host.says("a"), await host.versions("a")]).toEqual(["two", 2]);

  await host.call("rollback", { name: "a" });
  const again = await start();
  expect([await again.says("a"), await again.versions("a"), again.skipped]).toEqual(["one", 2, 1]);
});
