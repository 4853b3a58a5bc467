import { writeFileSync } from "node:fs";
import { defineModule } from "@earthcloud/pipeline";
import { sleep, suspend } from "effection";
import { expect, it, onTestFinished } from "vitest";
import { z } from "zod";
import { lacks, startMemcached, startRedis } from "../../../../scripts/servers.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

async function open(options = {}) {
  const host = await createHost({ home: freshPath(), env: {}, ...options });
  onTestFinished(() => host.close());
  return host;
}

const moduleOf = (name, run) => defineModule({ name, input: z.object({ n: z.int() }), output: z.int(), run });

const TURN = `
in text: String
block = Parse({ turn: { text: text } })
asks = block.meaning.intent.kind == "order_status"
lang = block.surface.lang
same = Parse(text) with cache: 1min
kind = same.meaning.intent.kind
numbers = Slots(block, "order_id").value
types = block.segments.type
realized = Realize(block, ["en"]).realizations.text
routing = Route(block)
event = AppendTrail({ trail_id: "t" }, { glyphir_block: block, routing: routing })
out asks out lang out kind out numbers out types out realized out event out block`;

it("takes a turn apart with no ??, and logs it", async () => {
  const host = await open({ chain: [] });
  const text = "Where is my order #A-4417?";
  const { outputs, error } = await host.pipelines.run({ source: TURN, inputs: { text } });
  expect(error).toBeUndefined();
  expect(outputs).toMatchObject({
    asks: true,
    lang: "en",
    kind: "order_status",
    numbers: ["A-4417"],
    realized: [text],
  });
  expect(outputs.event).toMatchObject({ trail_id: "t", index: 0, intent: "order_status", lang: "en" });
  const { record } = await host.trail.find({ glyphir_id: outputs.block.glyphir_id });
  expect(record.payload.glyphir_block.surface.text).toBe(text);
  expect((await host.trail.verify()).ok).toBe(true);

  for (const other of [
    "谢谢你",
    "42",
    "🙂",
    "Wo ist das Paket? Es kostete 30 €.",
    "Translate this: 你好。 Pay $5 tomorrow.",
  ])
    expect(await host.pipelines.run({ source: TURN, inputs: { text: other } })).not.toHaveProperty("error");
  expect((await host.pipelines.run({ source: TURN, inputs: { text: " " } })).error).toContain("must not be empty");
});

it("rejects a misspelt field with diagnostics", async () => {
  const { pipelines } = await open();
  const running = pipelines.run({ source: 'block = Parse("hi")\nx = block.meaning.intnet\nout x' });
  await expect(running).rejects.toMatchObject({ diagnostics: [{ code: "E007", suggestions: ["intent"] }] });
  await expect(pipelines.run({})).rejects.toThrow("'source'");
});

it("translates a reply, and fails where nothing can", async () => {
  const memory = `${freshPath()}.csv`;
  writeFileSync(memory, "en,de\nIt left today.,Es ging heute raus.\n");
  const { pipelines } = await open({ chain: ["memory"], memory: [memory] });
  const source = 'in to: String\nreply = Translate("It left today.", to, "en")\nout reply';
  const into = (to) => pipelines.run({ source, inputs: { to } });
  expect((await into("de")).outputs).toEqual({ reply: "Es ging heute raus." });
  expect((await into("und")).outputs).toEqual({ reply: "It left today." });
  expect((await into("fr")).status).toBe("failed");
});

it("lets no pipeline name a writer, or erase", async () => {
  const host = await open();
  const writer = { kind: "key", id: "someone" };
  const config = { event: { trail_id: "t" }, writer };
  const sources = [
    'e = AppendTrail({ trail_id: "t", writer: { kind: "key", id: "someone" } })\nout e',
    JSON.stringify({ name: "p", stages: [{ id: "a", component: "AppendTrail", config }] }),
    JSON.stringify({
      name: "p",
      stages: [{ id: "a", component: "AppendTrail", config: { event: { trail_id: "t", writer } } }],
    }),
    'e = AppendTrail({ trail_id: "t" })\nout e',
  ];
  for (const source of sources) await host.pipelines.run({ source }).catch((error) => error);
  const { events } = await host.trail.list({ of: "events" });
  expect(events.length).toBeGreaterThan(0);
  expect(events.filter((event) => event.writer)).toEqual([]);
  expect((await host.pipelines.compile('e = trail.erase({ trail_id: "t" })\nout e')).pipeline).toBeUndefined();
});

it("suspends, resumes and aborts", async () => {
  const stop = new AbortController();
  let halted = false;
  const Hang = moduleOf("Hang", function* () {
    try {
      setTimeout(() => stop.abort(new Error("enough")));
      yield* suspend();
    } finally {
      halted = true;
    }
  });
  const { pipelines } = await open({ pipelines: { modules: [Hang] } });
  const source = "in n: Int\nm = n + 1\nout m";
  const { suspension } = await pipelines.run({ source });
  expect((await pipelines.resume({ source, suspension, additionalInputs: { n: 1 } })).outputs).toEqual({ m: 2 });
  await expect(pipelines.run({ source: "a = Hang(1)\nout a" }, { signal: stop.signal })).rejects.toThrow("enough");
  expect(halted).toBe(true);
});

it("has simulated services only when asked", async () => {
  const has = async (options) =>
    (await (await open(options)).pipelines.modules()).some(({ name }) => name === "SlowQuery");
  expect([await has(), await has({ pipelines: { simulated: true } })]).toEqual([false, true]);
});

it.each([
  [{}, 3],
  [{ CONSTELLATION_SCHEDULER_ENABLED: "yes", CONSTELLATION_SCHEDULER_MAX_CONCURRENCY: "1" }, 1],
  [
    {
      CONSTELLATION_SCHEDULER_ENABLED: "1",
      CONSTELLATION_SCHEDULER_MAX_CONCURRENCY: "1",
      EARTHCLOUD_SCHEDULER_MAX_CONCURRENCY: "2",
    },
    2,
  ],
])("schedules by %j", async (env, expected) => {
  let [running, most] = [0, 0];
  const Busy = moduleOf("Busy", function* ({ n }) {
    most = Math.max(most, ++running);
    yield* sleep(20);
    running--;
    return n;
  });
  const { pipelines } = await open({ env, pipelines: { modules: [Busy] } });
  await pipelines.run({ source: "a = Busy(1)\nb = Busy(2)\nc = Busy(3)\nout a\nout b\nout c" });
  expect(most).toBe(expected);
});

it.each([
  ["EARTHCLOUD_PIPELINE_CACHE", "redis"],
  ["CONSTELLATION_SCHEDULER_MAX_CONCURRENCY", "0"],
  ["EARTHCLOUD_SCHEDULER_STARVATION_TIMEOUT", "soon"],
])("names a bad %s", async (name, value) => {
  const { pipelines } = await open({ env: { EARTHCLOUD_SCHEDULER_ENABLED: "true", [name]: value } });
  await expect(pipelines.modules()).rejects.toThrow(`${name} must be`);
});

for (const [name, program, start, variable] of [
  ["memcached", "memcached", startMemcached, "EARTHCLOUD_MEMCACHED"],
  ["redis", "redis-server", startRedis, "EARTHCLOUD_REDIS_URL"],
]) {
  it.skipIf(lacks(program))(`shares results between hosts through ${name}`, async () => {
    const server = await start();
    onTestFinished(server.close);
    let calls = 0;
    const pipelines = { modules: [moduleOf("Count", () => ++calls)] };
    const first = await open({ env: { [variable]: server.url, EARTHCLOUD_PIPELINE_CACHE: name }, pipelines });
    const second = await open({ env: { [variable]: server.url }, pipelines });
    const ask = async (host, more = "") =>
      (await host.pipelines.run({ source: `a = Count(1) with cache: 1min${more}\nout a` })).outputs.a;
    expect([await ask(first), await ask(second, `, cache_backend: "${name}"`), await ask(second)]).toEqual([1, 1, 2]);
  });
}
