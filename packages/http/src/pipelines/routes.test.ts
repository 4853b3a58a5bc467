import { request } from "node:http";
import { gzipSync } from "node:zlib";
import { createScheduler } from "@earthcloud/resilience";
import { expect, it, vi } from "vitest";
import { SHOUT, servePipelines } from "../fixtures/pipelines.js";
import { bearer, READER, read } from "../fixtures/serve.js";

const eventually = (check: () => unknown) => vi.waitFor(check, 20_000);
const ok = (body: object) => [200, body];
const requestId = expect.any(String);

it("compiles, runs, deploys and deletes under a name with a slash, and takes POSTs with no body", async () => {
  const { ask, url } = await servePipelines();
  const at = "/pipelines/team%2Fshout";
  const bare = (path: string) => read(fetch(url + at + path, { method: "POST", headers: bearer() }));
  const [, { structuralHash }] = await ask("POST /compile", { source: SHOUT, dagName: "team/shout" });
  for (const ref of ["team/shout", structuralHash, `sha256:${structuralHash}`]) {
    const done = ok({ status: "completed", outputs: { loud: "你好 A" } });
    expect(await ask("POST /execute", { ref, inputs: { text: "你好 a" } })).toMatchObject(done);
    expect(await ask(`POST /execute/${encodeURIComponent(ref)}`, { text: "你好 a" })).toMatchObject(done);
  }
  const source = SHOUT.replace("Uppercase", "Lowercase");
  expect(await bare("/reload")).toMatchObject([400, { error: "NoSource", requestId }]);
  expect(await ask(`POST ${at}/reload`, { source })).toMatchObject(ok({ version: 2 }));
  expect(await bare("/rollback")).toMatchObject(ok({ activeVersion: 1 }));
  expect(await bare("/rollback/two")).toMatchObject([400, { error: "InvalidVersion" }]);
  expect(await bare("/rollback/2")).toMatchObject(ok({ activeVersion: 2 }));
  await ask(`POST ${at}/reload`, { source: SHOUT.replace("Uppercase", "Trim"), canary: {} });
  expect(await bare("/canary/promote")).toMatchObject(ok({ currentStep: 1 }));
  expect(await ask(`DELETE ${at}/canary`)).toMatchObject(ok({ status: "rolled_back" }));
  expect(await ask(`GET ${at}/canary`)).toMatchObject(ok({ status: "rolled_back" }));
  expect(await bare("/canary/rollback")).toMatchObject([404, { error: "NotFound" }]);
  expect((await ask(`GET ${at}/versions`))[1].versions).toHaveLength(3);
  expect(await ask("PUT /pipelines/other/alias", { structuralHash })).toEqual(ok({ name: "other", structuralHash }));
  expect(await ask("GET /pipelines/other")).toMatchObject(ok({ inputSchema: { text: "CString" } }));
  expect(await ask("DELETE /pipelines/other")).toEqual(ok({ deleted: true }));
});

it("keeps a flat body's keys apart from the path's", async () => {
  const { ask } = await servePipelines();
  await ask("POST /compile", { name: "p", source: "in ref: String\nin inputs: Int\nout ref\nout inputs" });
  const flat = { ref: "r", inputs: 1 };
  expect(await ask("POST /execute/p", flat)).toMatchObject(ok({ outputs: flat }));
  const invoked = await ask("POST /modules/Pair/invoke", { name: "a", ref: "b" });
  expect(invoked).toEqual(ok({ success: true, outputs: { both: "ab" }, module: "Pair" }));
});

it("puts the request's id on every kind of error body", async () => {
  const { ask } = await servePipelines();
  const answers = [
    await ask("POST /compile", { source: "x = Nope(1)\nout x" }),
    await ask("POST /run", { source: "out" }),
    await ask("POST /run", { source: SHOUT, inputs: { text: 1 } }),
    await ask("POST /execute"),
    await ask("POST /execute", []),
    await ask("POST /execute", undefined, { body: "{" }),
    await ask("GET /namespaces/none"),
    await ask("POST /run", { source: SHOUT }, { headers: bearer(READER) }),
  ];
  expect(answers).toMatchObject([
    [400, { success: false, errors: [expect.stringContaining("Nope")], requestId }],
    [400, { success: false, compilationErrors: expect.any(Array), requestId }],
    [400, { success: false, error: expect.stringMatching(/^Input error: /), requestId }],
    [400, { requestId }],
    [400, { error: "InvalidRequest", requestId }],
    [400, { error: "InvalidRequest", requestId }],
    [404, { error: "NamespaceNotFound", requestId }],
    [403, { error: "Forbidden", requestId }],
  ]);
});

it("reads plain text, any content type and gzip, and counts the limit after inflating", async () => {
  const { ask } = await servePipelines();
  const post = (body: string | Buffer, headers = {}) => ask("POST /compile", undefined, { body, headers } as never);
  const json = JSON.stringify({ source: SHOUT, name: "n" });
  const [text, gzip] = [{ "content-type": "text/plain; charset=utf-8" }, { "content-encoding": "gzip" }];
  expect(await post(`\ufeff${SHOUT}`, text)).toMatchObject(ok({ success: true }));
  for (const headers of [text, { "content-type": "application/x-www-form-urlencoded" }])
    expect(await post(json, headers)).toMatchObject(ok({ name: "n" }));
  expect(await post(gzipSync(json.padEnd(10_485_760)), gzip)).toMatchObject(ok({ name: "n" }));
  const tooLarge = [413, { error: "PayloadTooLarge", requestId }];
  expect(await post(gzipSync(json.padEnd(10_485_761)), gzip)).toMatchObject(tooLarge);
  expect(await post(json.padEnd(10_485_761))).toMatchObject(tooLarge);
  const chunked = { body: new Blob([json.padEnd(10_485_761)]).stream(), duplex: "half" };
  expect(await ask("POST /compile", undefined, chunked as never)).toMatchObject(tooLarge);
  expect(await post(json, gzip)).toMatchObject([400, { message: expect.stringContaining("gzip") }]);
  expect((await post(json, { "content-encoding": "br" }))[0]).toBe(415);
});

it("refuses an integer that would be rounded, but not its digits in a string or a fraction", async () => {
  const { ask } = await servePipelines();
  await ask("POST /compile", { name: "p", source: "in x: Float\nin s: String\nout x\nout s" });
  const run = (x: string) => ask("POST /execute/p", undefined, { body: `{"s":"\\"9007199254740993\\\\","x":${x}}` });
  for (const x of ["9007199254740991", "0.12345678901234567890", "9007199254740993.0"])
    expect(await run(x)).toMatchObject(ok({ outputs: { x: Number(x) } }));
  expect(await run("-9007199254740993")).toMatchObject([400, { error: expect.stringContaining("-9007199254740993") }]);
});

it("reads the body of a request that offers h2c, as Java's client does", async () => {
  const { url } = await servePipelines();
  const headers = { ...bearer(), connection: "Upgrade, HTTP2-Settings", upgrade: "h2c" };
  const status = await new Promise((resolve) =>
    request(`${url}/check`, { method: "POST", headers }, (answer) => resolve(answer.resume().statusCode)).end(
      JSON.stringify({ source: SHOUT }),
    ),
  );
  expect(status).toBe(200);
});

it("halts the run of a caller who leaves, but sees a resume through", async () => {
  const { ask, held, release, logged } = await servePipelines();
  const source = SHOUT.replace("Uppercase", "Hold");
  async function leave(address: string, body: object, nth: number) {
    const caller = new AbortController();
    const asked = ask(address, body, { signal: caller.signal }).catch(() => {});
    await eventually(() => expect(held.started).toBe(nth));
    caller.abort();
    await asked;
    await eventually(() => expect(logged().filter(({ status }) => status === 499)).toHaveLength(nth));
  }
  await leave("POST /run", { source, inputs: { text: "a" } }, 1);
  await eventually(() => expect(held.halted).toBe(1));
  const [, { executionId }] = await ask("POST /run", { source });
  expect(await ask("GET /executions?limit=5")).toMatchObject(ok({ executions: [{ executionId }] }));
  await leave(`POST /executions/${executionId}/resume`, { additionalInputs: { text: "a" } }, 2);
  release();
  await eventually(async () => expect((await ask(`GET /executions/${executionId}`))[0]).toBe(404));
  expect(held.halted).toBe(1);
});

it("reports the scheduler, the caches and the runs, and describes its routes", async () => {
  const { ask, send } = await servePipelines({ health: { detail: true } }, { scheduler: createScheduler({}) });
  const source = SHOUT.replace("(text)", "(text) with cache: 1min");
  for (const _ of [1, 2]) await ask("POST /run", { source, inputs: { text: "a" } });
  const figures = {
    cache: { parts: { compile: { entries: 1 }, results: { hits: 1, misses: 1 } } },
    scheduler: { enabled: true, totalCompleted: 1 },
    executions: { completed: 2, failed: 0 },
  };
  await eventually(async () => expect(await ask("GET /metrics")).toMatchObject(ok(figures)));
  expect(await ask("GET /health/detail")).toMatchObject(ok(figures));
  const text = await (await send("/metrics", { headers: { accept: "text/plain" } })).text();
  expect(text.match(/^constellation_/gm)).toHaveLength(13);
  expect(text).toContain('earthcloud_pipeline_executions_total{status="completed"} 2\n');
  const [, { paths }] = await ask("GET /openapi.json");
  expect(Object.keys(paths["/compile"].post.requestBody.content)).toEqual(["application/json", "text/plain"]);
  expect(paths["/pipelines/{name}/rollback"].post.requestBody.required).toBe(false);
  expect(paths["/execute/{ref}"].post.parameters).toMatchObject([{ name: "ref", in: "path", required: true }]);
});
