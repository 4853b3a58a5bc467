import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { BIN, earthcloud } from "../../../fixtures/command.js";
import { freshPath } from "../../../fixtures/home.js";
import { command, saved } from "../fixtures/pipeline.js";

const CONFIG = ["--config", join(import.meta.dirname, "../fixtures/earthcloud.config.js")];

it("carries a suspended run on in another process, and repeats no call", () => {
  const [home, file] = [freshPath(), freshPath()];
  const program = saved("in file: String\nin n: Int\na = tally.mark(file)\nb = concat(a, to-string(n))\nout a\nout b");
  const first = earthcloud(home, ["pipeline", "run", program, ...CONFIG, "-j", "-f", "-"], JSON.stringify({ file }));
  const { executionId, ...suspended } = JSON.parse(first.stdout);
  expect([first.status, first.stderr]).toEqual([0, "noise from an agent\n"]);
  expect(suspended).toMatchObject({ status: "suspended", outputs: { a: "marked" }, missingInputs: { n: "CInt" } });
  expect(statSync(join(home, "suspended", `${executionId}.json`)).mode & 0o777).toBe(0o600);

  const second = earthcloud(home, ["pipeline", "run", program, ...CONFIG, "-j", "--resume", executionId, "-i", "n=2"]);
  expect(JSON.parse(second.stdout)).toMatchObject({ executionId, resumptionCount: 1, outputs: { b: "marked2" } });
  expect(readFileSync(file, "utf8")).toBe("marked\n");
  expect(readdirSync(join(home, "suspended"))).toEqual([]);
});

it("keeps a suspended run through every refused resume", async () => {
  const home = freshPath();
  const program = saved("in a: Int\nin b: Int\nc = a / b\nout c");
  const { out, err } = await command(["pipeline", "run", program], home);
  const id = /^Run (\S+) is suspended. Missing inputs:\n {2}a: Int\n {2}b: Int\n/.exec(out)?.[1] ?? "";
  expect(err).toContain(`--resume ${id} --input a=VALUE --input b=VALUE`);
  const resume = (file: string, input: string) => command(["pipeline", "run", file, "--resume", id, "-i", input], home);

  expect((await resume(program, "a=6")).out).toContain("Missing inputs:\n  b: Int\n");
  expect((await resume(saved("in b: Int\nout b"), "b=2")).status).toBe(6);
  for (const input of ["b=two", "a=7", "b=0"]) expect((await resume(program, input)).status).toBe(2);
  const lock = join(home, "suspended", `${id}.json.lock`);
  writeFileSync(lock, String(process.ppid));
  expect((await resume(program, "b=2")).status).toBe(6);
  // No process has this id, as after a crash.
  writeFileSync(lock, String(2 ** 30));
  expect((await resume(program, "b=2")).out).toBe("c: 3\n");
  expect((await resume(program, "b=2")).status).toBe(5);
});

it("halts its calls on Ctrl-C", async () => {
  const file = freshPath();
  const program = saved("in file: String\na = tally.wait(file)\nout a");
  const args = [BIN, "pipeline", "run", program, ...CONFIG, "-j", "-i", `file=${file}`];
  const child = spawn(process.execPath, args, { env: { EARTHCLOUD_HOME: freshPath() } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const printed = child.stdout.toArray();
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(JSON.parse((await printed).join(""))).toMatchObject({ success: false, status: "cancelled" });
  expect(readFileSync(file, "utf8")).toBe("halted\n");
});
