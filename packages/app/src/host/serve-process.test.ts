import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";
import { startGate } from "../fixtures/gate.js";
import { freshPath } from "../fixtures/home.js";
import { startServer } from "../fixtures/server.js";

const CONFIG = fileURLToPath(new URL("../fixtures/pipelines.config.js", import.meta.url));

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({ EARTHCLOUD_HOME: freshPath() }, "--config", CONFIG);
}, 120_000);
afterAll(() => server?.stop());

const SMALL = { name: "small", source: "in text: String\nloud = Uppercase(text)\nout loud" };

/** Gives a request's answer, and how many times others were served while it was under way. */
async function beside(call, request) {
  let [over, served] = [false, 0];
  Promise.allSettled([request]).then(() => (over = true));
  while (!over) {
    const [health, small] = await Promise.all([call("/health"), call("/execute/small", { text: "a" })]);
    expect([health.status, small.outputs]).toEqual(["ok", { loud: "A" }]);
    if (!over) served++;
  }
  return { ...(await request), served };
}

it("runs Parse and a user's stdio agent, in a pipeline and on their own", async () => {
  const source = `
    in text: String
    in number: Int
    in note: Optional<String>
    block = Parse(text)
    intent = block.meaning.intent.kind
    parcel = parcels.track(number, note)
    out intent
    out parcel`;
  expect(await server.call("/compile", { name: "support", source })).toMatchObject({ code: 200 });
  const inputs = { text: "Where is my order?", number: 7 };
  const parcel = { place: "Brest 7", noted: false };
  expect((await server.call("/execute", { ref: "support", inputs })).outputs).toEqual({
    intent: "order_status",
    parcel,
  });
  expect(await server.call("/modules/parcels.track/invoke", { number: 7 })).toMatchObject({ outputs: { parcel } });
  const parsed = await server.call("/modules/Parse/invoke", { request: inputs.text });
  expect(JSON.stringify(parsed.outputs)).toContain('"kind":"order_status"');
  expect((await server.call("/modules/parcels.echo/invoke", {})).code).toBe(404);
}, 60_000);

it("refuses a huge source and a runaway run, and serves others meanwhile", async () => {
  const { call } = server;
  await call("/compile", SMALL);
  const compile = (length) => beside(call, call("/compile", { source: "#".repeat(length) }));
  expect(await compile(11 * 2 ** 20)).toMatchObject({ code: 413, error: "PayloadTooLarge" });
  expect(JSON.stringify(await compile(3_000_000))).toMatch(/"code":4\d\d.*2,?000,?000/);
  const source = "n = Range(1, 100000)\nall = map(n, (i) => map(n, (j) => i * j))\nout all";
  const runaway = await beside(call, call("/run", { source }));
  expect(runaway).toMatchObject({ code: 200, status: "failed", error: expect.stringMatching(/limit|more than/) });
}, 40_000);

it("refuses a slow compile, and serves others meanwhile", async () => {
  const { call, stop } = await startServer({ EARTHCLOUD_HOME: freshPath(), CONSTELLATION_COMPILE_TIMEOUT: "250ms" });
  try {
    await call("/compile", SMALL);
    const lines = Array.from({ length: 70_000 }, (_, n) => `v${n + 1} = v${n} * 2 + v0 - 1`);
    const slow = await beside(call, call("/compile", { source: `in v0: Int\n${lines.join("\n")}\nout v70000` }));
    expect(slow).toMatchObject({ code: 500, success: false, error: expect.stringMatching(/compil/i) });
    expect(slow.served).toBeGreaterThan(0);
    expect((await call("/pipelines")).pipelines).toHaveLength(1);
  } finally {
    await stop();
  }
}, 120_000);

it("on SIGTERM finishes a running execution, with its agents, and refuses new ones", async () => {
  const gate = await startGate();
  const source = `
    in url: String
    in note: Optional<String>
    parcel = parcels.track(TextLength(Gate(url)), note)
    out parcel`;
  const running = server.call("/run", { source, inputs: { url: gate.url } });
  await Promise.race([gate.reached, running]);
  const stopped = server.stop("SIGTERM");
  await expect.poll(() => server.call("/health"), { timeout: 20_000 }).toMatchObject({ code: 503, status: "draining" });
  expect(await server.call("/run", { source })).toMatchObject({ code: 503, error: "ShuttingDown" });
  gate.open();
  expect(await running).toMatchObject({ status: "completed", outputs: { parcel: { place: "Brest 7" } } });
  expect(await stopped).toBe(0);
}, 60_000);
