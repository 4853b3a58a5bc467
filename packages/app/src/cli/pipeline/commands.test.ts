import { existsSync } from "node:fs";
import { expect, it, vi } from "vitest";
import { freshPath } from "../../fixtures/home.js";
import { command, saved } from "./fixtures/pipeline.js";

const SHOUT = saved("in text: String\nloud = Uppercase(text)\nout loud");
const BROKEN = saved("in text: String\na = Upercase(text)\nb = Trim(txt)\nout a");
const CATCHING = saved(
  {
    name: "catching",
    input_schema: { type: "object", properties: { zip: { type: "string" } } },
    stages: [
      {
        id: "guard",
        component: "trycatch",
        config: { try_stages: ["try"], catch_stages: ["tell"], error_scope: "continue" },
      },
      { id: "try", component: "AlwaysFailsService", config: { request: "x" } },
      {
        id: "tell",
        component: "logger",
        config: { message: "in {{env.PLACE}}", data: ["{{input.zip}}", "{{env.PATH}}"] },
      },
    ],
  },
  ".pipeline.json",
);

it("compiles, runs and draws without making the data folder", async () => {
  const home = freshPath();
  expect((await command(["pipeline", "compile", SHOUT], home)).out).toMatch(/Hash +[0-9a-f]{64}\nInputs +text: String/);
  expect((await command(["pipeline", "compile", "-q", CATCHING], home)).out).toMatch(/^[0-9a-f]{64}\n$/);
  expect(await command(["pipeline", "run", SHOUT, "-i", "text=hi"], home)).toEqual({
    status: 0,
    out: 'loud: "HI"\n',
    err: "",
  });
  expect((await command(["pipeline", "viz", SHOUT], home)).out).toMatch(/^digraph.*Uppercase/s);
  expect((await command(["pipeline", "viz", CATCHING, "-F", "mermaid"], home)).out).toMatch(
    /^(graph|flowchart).*guard/s,
  );
  const { nodes, edges } = JSON.parse((await command(["pipeline", "viz", SHOUT, "--format", "json"], home)).out);
  expect([nodes.length, edges.length]).toEqual([3, 2]);
  expect(existsSync(home)).toBe(false);
});

it.each([
  ["-j", "pipeline", "run"],
  ["pipeline", "--json", "run"],
  ["pipeline", "run", "-j"],
])("takes flags anywhere: %s %s %s", async (...args) => {
  const { out } = await command([...args, SHOUT, "-i", "text=a"]);
  expect(JSON.parse(out)).toMatchObject({ success: true, status: "completed", outputs: { loud: "A" } });
});

it("shows every compile error with its excerpt and a suggestion", async () => {
  const { status, out, err } = await command(["pipeline", "compile", BROKEN]);
  expect([status, out]).toEqual([1, ""]);
  expect(err).toMatch(/E002.*a = Upercase\(text\).*Did you mean.*Uppercase.*E001.*'text'.*has 2 errors/s);
});

it("shows warnings unless it is quiet, and events when it is verbose", async () => {
  const file = saved('a = QuickCheck("x") with delay: 1ms\nout a');
  expect((await command(["pipeline", "run", file, "-v"])).err).toMatch(/retry.*QuickCheck #\d+ started.*finished in/s);
  expect((await command(["pipeline", "run", file, "-q"])).err).toBe("");
});

it.each([
  [1, ["run", BROKEN], /2 errors/],
  [1, ["viz", saved('{"stages": [', ".json")], /1 error/],
  [2, ["run", saved('a = AlwaysFailsService("x")\nout a')], /AlwaysFailsService/],
  [2, ["run", saved("in n: Int\nout n"), "-i", "n=many"], /^Input error: Type mismatch for 'n'/],
  [5, ["run", SHOUT, "--resume", "../elsewhere"], /no suspended run/],
  [10, ["run", "missing.cst"], /no such file/],
  [10, ["run"], /missing required argument/],
  [10, ["rnu", SHOUT], /unknown command/],
  [10, ["run", SHOUT, "--bogus"], /unknown option/],
  [10, ["viz", SHOUT, "-F", "png"], /dot, json, mermaid/],
  [10, ["run", SHOUT, "-c", "missing.config.ts"], /missing.config.ts/],
  [10, ["run", SHOUT, "--secret", "NOT_SET_ANYWHERE"], /not set/],
  [10, ["run", SHOUT, "--secret", "KEY=hunter2"], /^(?!.*hunter2)--secret takes/],
])("exits with %i and one JSON document: %j", async (code, args, message) => {
  const { status, out } = await command(["pipeline", ...args, "--json"]);
  expect({ code: status, ...JSON.parse(out) }).toMatchObject({
    code,
    success: false,
    error: expect.stringMatching(message),
  });
});

it("tells which path a JSON pipeline took and why, and passes on only the named variables", async () => {
  vi.stubEnv("PLACE", "Lyon");
  const { status, out, err } = await command(["pipeline", "run", CATCHING, "-i", "zip=69001", "--env", "PLACE"]);
  expect([status, out]).toEqual([0, expect.stringContaining('["69001",null]')]);
  expect(err).toMatch(/\[info\].* in Lyon.*Path taken:.*guard +catch_executed .*because try threw/s);
});

it("keeps users' text from driving the terminal", async () => {
  const { out, err } = await command([
    "pipeline",
    "run",
    saved("in t: String\na = log(t)\nout a"),
    "-i",
    "t=\u001b[2J\u009b",
  ]);
  expect([out, err]).toEqual([
    expect.stringContaining("\\u001b[2J\\u009b"),
    expect.stringContaining("\\u001b[2J\\u009b"),
  ]);
});
