import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { earthcloud } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";

const folder = freshPath();
const file = join(folder, "earthcloud.config.ts");
mkdirSync(folder);
writeFileSync(
  file,
  `import { Config, agent, entrypoint, env, journal, transport, workflow } from "earthcloud/config";
  export function* start() {
    const { agents }: { agents: unknown[] } = yield* Config.useConfig();
    console.error("Started with", agents.length);
  }
  export default workflow({
    run: "start",
    agents: [agent("trail", transport.worker("trail"))],
    journal: journal.file(env("TRAIL", "data/trail.db")),
    entrypoints: { far: entrypoint({ agents: [agent("parse", transport.websocket(env.required("URL"), { token: env.secret("TOKEN") }))] }) },
  });`,
);

it("runs a TypeScript file's start-up, with paths relative to the file", () => {
  const home = freshPath();
  expect(earthcloud(home, ["parse", "Thanks", "--no-canonical", "--config", file])).toMatchObject({
    status: 0,
    stderr: "Started with 1\n",
  });
  expect([existsSync(join(folder, "data/trail.db")), existsSync(join(home, "earthcloud.db"))]).toEqual([true, false]);
  expect(earthcloud(home, ["trail", "verify", "--config", file]).stdout).toContain("1 event");
});

it("checks an entrypoint's variables, and prints an example of them all", () => {
  expect(earthcloud(folder, ["check", file])).toMatchObject({
    status: 0,
    stderr: "",
    stdout: expect.stringContaining("trail (worker)"),
  });
  expect(earthcloud(folder, ["check", file, "-e", "far"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("URL, TOKEN"),
  });
  expect(earthcloud(folder, ["check", file, "--env-example"]).stdout).toMatch(
    /# TRAIL=data\/trail.db\n.*\nURL=\n.*\nTOKEN=\n/s,
  );
});

it.each([
  [["pars"], "parse"],
  [["route", "--http", "0", "--tls-key", "k"], "--tls-cert"],
])("refuses to serve %j", (args, named) => {
  expect(earthcloud(folder, ["agent", ...args])).toMatchObject({ status: 1, stderr: expect.stringContaining(named) });
});
