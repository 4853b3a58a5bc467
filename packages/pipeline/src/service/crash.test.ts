import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import { expect, onTestFinished, test } from "vitest";
import { useHost } from "./fixtures/hosts.js";

test("all that a host has answered for survives SIGKILL", { timeout: 60_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), "pipelines-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  const [script, file] = [fileURLToPath(new URL("fixtures/doomed-host.js", import.meta.url)), join(folder, "a.db")];
  expect(spawnSync(process.execPath, [script, file], { encoding: "utf8" })).toMatchObject({
    signal: "SIGKILL",
    stderr: "",
  });
  await run(function* () {
    const host = yield* useHost(yield* useSqlite(file));
    expect(yield* host.versions({ name: "p" })).toMatchObject({ activeVersion: 1, versions: [{}, {}] });
    expect(yield* host.canary({ name: "p" })).toMatchObject({ metrics: { newVersion: { successes: 1 } } });
    const [{ executionId: id }] = (yield* host.executions({})).executions;
    expect((yield* host.resume({ id, additionalInputs: { n: 1 } })).outputs).toEqual({ m: 3 });
  });
});
