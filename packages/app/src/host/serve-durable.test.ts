import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { lacks, startPostgres } from "../../../../scripts/servers.js";
import { earthcloud } from "../fixtures/command.js";
import { startGate } from "../fixtures/gate.js";
import { freshPath } from "../fixtures/home.js";
import { startServer } from "../fixtures/server.js";

const CONFIG = fileURLToPath(new URL("../fixtures/gate.config.js", import.meta.url));
const WAITING = "in text: String\nin url: String\nloud = Uppercase(text)\nsaid = Gate(url)\nout loud\nout said";
const saying = (word) => `said = "${word}"\nout said`;

async function start(env, ...args) {
  const server = await startServer(env, "--config", CONFIG, ...args);
  onTestFinished(async () => void (await server.stop()));
  return server;
}

/** Leaves two versions, a canary of a third, an alias and a suspended run, and gives a way to read them all. */
async function fill(call) {
  const { structuralHash } = await call("/compile", { name: "greet", source: saying("one") });
  await call("/pipelines/greet/reload", { source: saying("two") });
  await call("/pipelines/greet/reload", { source: saying("three"), canary: { initialWeight: 1 } });
  await call("/pipelines/first/alias", { structuralHash }, "PUT");
  const { executionId } = await call("/run", { source: WAITING, inputs: { text: "hi" } });
  const paths = ["/pipelines", "/pipelines/greet/versions", "/pipelines/greet/canary", `/executions/${executionId}`];
  const read = (through) => Promise.all(paths.map((path) => through(path)));
  const state = await read(call);
  expect(state.map(({ code }) => code)).toEqual([200, 200, 200, 200]);
  return { read, state, resume: `/executions/${executionId}/resume` };
}

it("keeps pipelines, aliases, versions, a canary and a suspended run through SIGKILL, and in a backup", async () => {
  const [home, directory, restored, gate] = [freshPath(), freshPath(), freshPath(), await startGate()];
  mkdirSync(directory);
  writeFileSync(join(directory, "filed.cst"), saying("filed"));
  const first = await start({ EARTHCLOUD_HOME: home }, "--pipelines", directory);
  const { read, state, resume } = await fill(first.call);
  await first.stop("SIGKILL");

  const { call, log } = await start({ EARTHCLOUD_HOME: home }, "--pipelines", directory, "--watch");
  expect(await read(call)).toEqual(state);
  await expect.poll(log).toContain("0 loaded, 0 failed, 1 skipped");
  expect(earthcloud(home, ["trail", "backup", join(restored, "earthcloud.db")]).stdout).toContain("1 suspended run");
  const EARTHCLOUD_SIGNING_KEY = readFileSync(join(home, "signing.key"), "utf8");
  expect(await read((await start({ EARTHCLOUD_HOME: restored, EARTHCLOUD_SIGNING_KEY })).call)).toEqual(state);

  const says = async (ref) => (await call("/execute", { ref })).outputs.said;
  expect([await says("greet"), await says("first")]).toEqual(["three", "one"]);
  gate.open();
  const { outputs } = await call(resume, { additionalInputs: { url: gate.url } });
  expect(outputs).toEqual({ loud: "HI", said: "through" });
  writeFileSync(join(directory, "filed.cst"), saying("edited"));
  await expect.poll(() => says("filed"), { timeout: 20_000 }).toBe("edited");
}, 120_000);

it.skipIf(lacks("postgres"))(
  "shares PostgreSQL between two hosts, where one of two resumes runs",
  async () => {
    const [postgres, gate] = [await startPostgres(), await startGate()];
    onTestFinished(postgres.close);
    const shared = { EARTHCLOUD_DATABASE_URL: `${postgres.url}/postgres`, EARTHCLOUD_SIGNING_KEY: "ab".repeat(32) };
    const hosts = await Promise.all([1, 2].map(() => start({ ...shared, EARTHCLOUD_HOME: freshPath() })));
    const [one, two] = hosts.map(({ call }) => call);
    const { read, state, resume } = await fill(one);
    expect(await read(two)).toEqual(state);

    for (const [word, writer, reader] of [
      ["a", one, two],
      ["b", two, one],
      ["c", one, two],
    ] as const) {
      await writer("/pipelines/turns/reload", { source: saying(word) });
      for (const call of [reader, writer])
        await expect.poll(async () => (await call("/execute", { ref: "turns" })).outputs?.said).toBe(word);
    }

    const resumes = [one, two].map((call) => call(resume, { additionalInputs: { url: gate.url } }));
    expect(await Promise.race(resumes)).toMatchObject({ code: 409, error: "ResumeInProgress" });
    gate.open();
    expect((await Promise.all(resumes)).map(({ code }) => code).sort()).toEqual([200, 409]);
    expect((await two(resume, { additionalInputs: { url: gate.url } })).code).toBe(404);
    expect(gate.calls()).toBe(1);
  },
  120_000,
);
