import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { journal, workflow } from "@earthcloud/config";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { startGate } from "../fixtures/gate.js";
import { freshPath } from "../fixtures/home.js";
import { caller } from "../fixtures/server.js";
import { createHost } from "../index.js";

async function serving(hostOptions, options = {}) {
  const host = await createHost({ home: freshPath(), chain: ["templates"], env: {}, ...hostOptions });
  onTestFinished(host.close);
  const lines: any[] = [];
  const logTo = { write: (line) => lines.push(JSON.parse(line)) };
  const { url } = await host.serve({ port: 0, keys: false, logTo, ...options });
  return { lines, url, call: caller(url) };
}

function folder() {
  const directory = freshPath();
  mkdirSync(join(directory, "team"), { recursive: true });
  writeFileSync(join(directory, "team", "tell.cst"), "in text: String\ntold = log(text)\nout told");
  writeFileSync(join(directory, "typo.cst"), "out nothing");
  return directory;
}

it("reads the loader's variables under both prefixes, and logs counts and records as JSON", async () => {
  const env = {
    CONSTELLATION_PIPELINE_DIR: folder(),
    CONSTELLATION_PIPELINE_RECURSIVE: "yes",
    CONSTELLATION_PIPELINE_ALIAS_STRATEGY: "hash-only",
    EARTHCLOUD_PIPELINE_ALIAS_STRATEGY: "relative-path",
    EARTHCLOUD_PIPELINE_FAIL_ON_ERROR: "true",
  };
  await expect(serving({ env })).rejects.toThrow("typo.cst: Line 1");
  const config = workflow({ journal: journal.memory() });
  const { call, lines } = await serving({ env, config }, { pipelines: { failOnError: false, scheduler: {} } });
  expect(await call("/execute/team%2Ftell", { text: "two\nlines" })).toMatchObject({ status: "completed" });
  expect(lines).toContainEqual(expect.objectContaining({ data: { loaded: 1, failed: 1, skipped: 0 } }));
  expect(lines).toContainEqual(expect.objectContaining({ source: "pipeline", msg: "two\nlines" }));
  expect((await call("/metrics")).scheduler.enabled).toBe(true);
  const names = (await call("/modules")).modules.map(({ name }) => name).join();
  expect([names.includes("Uppercase"), names.includes("FlakyService")]).toEqual([true, false]);
});

it("offers the host's modules to an editor on /lsp", async () => {
  const socket = new WebSocket(`${(await serving({})).url.replace("http", "ws")}/lsp`);
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  const ask = async (id, method, params) => {
    socket.send(JSON.stringify({ jsonrpc: "2.0", id, method, params }));
    return JSON.parse(String(await once(socket, "message").then(([text]) => text))).result;
  };
  await ask(1, "initialize", { capabilities: {} });
  const place = { textDocument: { uri: "file:///new.cst" }, position: { line: 0, character: 0 } };
  expect((await ask(2, "textDocument/completion", place)).items.map(({ label }) => label)).toContain("Parse");
});

it.each([
  [{ CONSTELLATION_PIPELINE_RECURSIVE: "maybe" }, {}, "CONSTELLATION_PIPELINE_RECURSIVE must be true or false"],
  [{ EARTHCLOUD_PIPELINE_ALIAS_STRATEGY: "path" }, {}, "EARTHCLOUD_PIPELINE_ALIAS_STRATEGY must be filename,"],
  [{ EARTHCLOUD_COMPILE_TIMEOUT: "0" }, {}, "EARTHCLOUD_COMPILE_TIMEOUT must be a duration"],
  [{ EARTHCLOUD_SCHEDULER_MAX_CONCURRENCY: "0" }, {}, "EARTHCLOUD_SCHEDULER_MAX_CONCURRENCY must be"],
  [{ EARTHCLOUD_PIPELINE_WATCH: "1" }, {}, "needs a folder"],
  [{ EARTHCLOUD_PIPELINE_DIR: freshPath() }, {}, "there is no such folder"],
  [{}, { dir: "." }, "'pipelines.dir' is not an option"],
  [{}, { scheduler: { maxQueue: -1 } }, "'pipelines.scheduler.maxQueue' must be"],
])("does not start with %j %j", async (env, pipelines, message) => {
  await expect(serving({ env }, { pipelines })).rejects.toThrow(message);
});

it.each([
  ["nothing", () => ({}), 0],
  ["the variable", (listed) => ({ env: { CONSTELLATION_PIPELINE_ALLOWED_HOSTS: listed } }), 1],
  [
    "the configuration, over the variable",
    (listed, other) => ({
      config: workflow({ pipelines: { allowedHosts: [listed] } }),
      env: { EARTHCLOUD_PIPELINE_ALLOWED_HOSTS: other },
    }),
    1,
  ],
])("lets http_request reach only what is listed by %s", async (_, options, calls) => {
  const [listed, other] = [await startGate(), await startGate()];
  const { call } = await serving(options(listed.address, other.address));
  const ask = ({ url, open }) => {
    open();
    const stages = [{ id: "ask", component: "http_request", config: { url } }];
    return call("/run", { source: JSON.stringify({ name: "ask", stages }) });
  };
  expect((await ask(listed)).success).toBe(calls === 1);
  expect((await ask(other)).stages[0].error.type).toBe("HostNotAllowedError");
  expect([listed.calls(), other.calls()]).toEqual([calls, 0]);
});
