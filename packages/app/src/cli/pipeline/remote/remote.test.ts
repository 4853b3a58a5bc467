import { basename } from "node:path";
import { afterAll, expect, it } from "vitest";
import { freshPath } from "../../../fixtures/home.js";
import { createHost } from "../../../index.js";
import { command, saved } from "../fixtures/pipeline.js";

const home = freshPath();
const host = await createHost({ home, env: {} });
const { url } = await host.serve({ port: 0 });
afterAll(() => host.close());

const cli = (...args) => command(["pipeline", ...args, "--server", url], home);
const json = async (...args) => {
  const { status, out } = await cli(...args, "--json");
  return { exit: status, ...JSON.parse(out) };
};
const calling = (module) => saved(`in text: String\nresult = ${module}(text)\nout result`);
const [UPPER, LOWER, TRIM, BROKEN] = ["Uppercase", "Lowercase", "Trim", "Upercase"].map(calling);
const PAIR = saved("in zip: String\nin n: Int\nloud = Uppercase(zip)\nout loud\nout n");

it("pushes under the file's name with the host's own key, and rolls back", async () => {
  const name = basename(UPPER, ".cst");
  expect(await json("deploy", "push", UPPER)).toMatchObject({ exit: 0, success: true, name, version: 1 });
  expect((await cli("deploy", "push", UPPER)).out).toMatch(/^Unchanged/);
  for (const file of [LOWER, TRIM]) await cli("deploy", "push", file, "--name", name);
  expect(await json("deploy", "rollback", name)).toMatchObject({ previousVersion: 3, activeVersion: 2 });
  expect(await json("deploy", "rollback", "--version", "1", name)).toMatchObject({ exit: 0, activeVersion: 1 });
  expect((await cli("deploy", "status", name)).out).toMatch(/1 \(active\).*Canary +none/s);
  expect((await cli("server", "pipelines")).out).toMatch(new RegExp(`^${name} +[0-9a-f]{64} +1 +result$`, "m"));
  expect((await cli("server", "pipelines", "show", name)).out).toMatch(/Inputs +text: CString.*Uppercase/s);
});

it("starts, promotes and aborts a canary", async () => {
  const name = "房/a b";
  for (const file of [UPPER, LOWER]) await cli("deploy", "push", file, "-n", name);
  expect((await cli("deploy", "canary", TRIM, "-n", name, "-p", "30")).out).toMatch(/version 3 has 30%/);
  expect(await json("deploy", "canary", UPPER, "-n", name)).toMatchObject({ exit: 6, code: "CanaryConflict" });
  expect(await json("deploy", "promote", name)).toMatchObject({ success: true, currentWeight: 0.5 });
  expect((await json("deploy", "rollback", name, "--version", "9")).exit).toBe(5);
  expect(await json("deploy", "rollback", name)).toMatchObject({ activeVersion: 2, canary: { status: "rolled_back" } });
  expect(await json("deploy", "status", name)).toMatchObject({ activeVersion: 2, canary: { status: "rolled_back" } });
});

it("compiles, draws and runs there as it does here", async () => {
  const local = async (...args) => (await command(["pipeline", ...args])).out;
  for (const args of [
    ["compile", UPPER, "-q"],
    ["viz", UPPER],
    ["run", PAIR, "-i", "zip=10115", "-i", "n=2"],
  ])
    expect(await cli(...args)).toEqual({ status: 0, out: await local(...args), err: "" });
  expect((await cli("run", UPPER, "-i", "text=a", "-v")).err).toMatch(/Uppercase #\d+ started.*ended after/s);
  expect((await cli("deploy", "push", BROKEN)).err).toMatch(/result = Upercase.*Did you mean.*1 error/s);
});

it("lists, resumes and deletes suspended runs", async () => {
  const [one, two] = [await json("run", PAIR, "-i", "n=1"), await json("run", PAIR)].map((run) => run.executionId);
  expect((await json("server", "executions", "list", "-n", "1")).executions).toHaveLength(1);
  expect((await cli("server", "executions", "show", one)).out).toMatch(/Missing +zip: CString/);
  expect((await json("run", UPPER, "--resume", one)).exit).toBe(6);
  expect((await json("server", "executions", "resume", one, "-i", "zip=42")).outputs).toEqual({ loud: "42", n: 1 });
  expect(await json("server", "executions", "delete", two)).toMatchObject({ success: true, deleted: true });
  expect((await cli("server", "executions")).out).toBe("No runs are suspended.\n");
});

it("tells of health and metrics", async () => {
  expect(await json("server", "health")).toMatchObject({ exit: 0, success: true, status: "ok" });
  expect((await cli("server", "metrics")).out).toMatch(/Uptime +\d.*Requests +\d.*Cache +\d+ hits/s);
});

it.each([
  [1, ["compile", BROKEN]],
  [1, ["run", BROKEN]],
  [1, ["viz", BROKEN]],
  [1, ["deploy", "push", BROKEN]],
  [2, ["run", PAIR, "-i", "n=many"]],
  [2, ["run", saved("in n: Int\nq = divide(1, n)\nout q"), "-i", "n=0"]],
  [4, ["server", "pipelines", "-t", "not-the-key"]],
  [5, ["server", "pipelines", "show", "nothing"]],
  [5, ["server", "executions", "delete", "nothing"]],
  [5, ["deploy", "status", "nothing"]],
  [5, ["deploy", "promote", "nothing"]],
  [5, ["deploy", "rollback", "nothing"]],
  [10, ["deploy"]],
  [10, ["deploy", "push", "missing.cst"]],
  [10, ["deploy", "push", "-"]],
  [10, ["deploy", "status", ".."]],
  [10, ["deploy", "canary", UPPER, "-p", "101"]],
  [10, ["deploy", "rollback", "a", "--version"]],
  [10, ["run", UPPER, "--env", "A=b"]],
])("exits with %i and one JSON document: %j", async (exit, args) => {
  expect(await json(...args)).toMatchObject({ exit, success: false, error: expect.any(String) });
});
