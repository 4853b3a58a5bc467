import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { agent, transport, workflow } from "@earthcloud/config";
import { printType, qualifiedName } from "@earthcloud/pipeline-lang";
import { expect, it, onTestFinished } from "vitest";
import { lacks, startNats } from "../../../../scripts/servers.js";
import { BIN } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const PARCELS = fixture("parcels.js");
const token = "a-token-of-our-own-choice";

async function open(config) {
  const host = await createHost({ home: freshPath(), env: {}, config });
  onTestFinished(() => host.close());
  return host.pipelines;
}

async function listening(...args) {
  const env = { EARTHCLOUD_HOME: freshPath(), EARTHCLOUD_AGENT_TOKEN: token };
  const child = spawn(process.execPath, [BIN, "agent", PARCELS, ...args], { env });
  onTestFinished(() => void child.kill("SIGKILL"));
  const said = String(await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]));
  expect(said).toContain("listening");
  return /on (\S+)/.exec(said)[1];
}

const PLACES = {
  local: () => transport.local(PARCELS),
  inprocess: () => transport.inprocess(PARCELS),
  worker: () => transport.worker(PARCELS),
  stdio: () => transport.stdio("earthcloud", ["agent", PARCELS]),
  websocket: async () => transport.websocket(await listening("--websocket", "0"), { token }),
  ssePost: async () => transport.ssePost(await listening("--http", "0"), { token }),
  async nats() {
    const server = await startNats();
    onTestFinished(server.close);
    await listening("--nats", server.url);
    return transport.nats(server.url, { token });
  },
};

for (const [kind, place] of Object.entries(PLACES)) {
  it.skipIf(kind === "nats" && lacks("nats-server"))(`makes modules of an agent's operations: ${kind}`, async () => {
    const pipelines = await open(workflow({ agents: [agent("parcels", await place())] }));
    const track = (await pipelines.modules()).find(({ name }) => name === "track");
    expect(track).toMatchObject({
      namespace: "parcels",
      description: "Where a parcel is.",
      published: true,
      output: "parcel",
    });
    expect(track.params.map(({ name, type }) => `${name}: ${printType(type)}`)).toEqual([
      "number: Int",
      "note: Optional<String>",
      "depot: Optional<String>",
    ]);

    const source =
      'in n: Int\na = parcels.track(n)\nb = track(2, a.place, "Wuhan")\nc = echo([n])\nout a\nout b\nout c';
    expect((await pipelines.run({ source, inputs: { n: 7 } })).outputs).toEqual({
      a: { place: "Brest 7", noted: false },
      b: { place: "Wuhan 2", noted: true },
      c: { got: [7] },
    });
    expect((await pipelines.run({ source, inputs: { n: 0 } })).error).toMatch(/Invalid input.*'number'/);
    const { diagnostics } = await pipelines.compile("a = track(1).plaec\nout a");
    expect(diagnostics).toMatchObject([{ code: "E007", suggestions: ["place"] }]);

    const late = await pipelines.run({ source: 'a = wait() with timeout: 300ms, fallback: "late"\nout a' });
    expect(late.outputs).toEqual({ a: "late" });
    await expect.poll(async () => (await pipelines.run({ source: "n = halted()\nout n" })).outputs.n).toBe(1);
  });
}

it("calls a peer that only lists its methods, and starts beside one that lists none", async () => {
  const peer = (...methods) => transport.stdio(process.execPath, [fixture("plain-peer.js"), ...methods]);
  const pipelines = await open(workflow({ agents: [agent("tides", peer("height")), agent("mute", peer())] }));
  const modules = (await pipelines.modules()).filter(({ namespace }) => ["tides", "mute"].includes(namespace));
  expect(modules).toMatchObject([{ name: "height", params: [{ type: { kind: "any" } }], returns: { kind: "any" } }]);
  const { outputs } = await pipelines.run({ source: 'h = tides.height({ port: "Brest" })\nout h' });
  expect(outputs).toEqual({ h: { height: { port: "Brest" } } });
});

it("loads modules from files that have nothing installed, and publishes those that are named", async () => {
  const folder = freshPath();
  mkdirSync(folder);
  const file = join(folder, "shout.ts");
  writeFileSync(
    file,
    `import { defineModule } from "earthcloud/pipeline";
    import { z } from "zod";
    export const Shout = defineModule({
      name: "Shout", input: z.object({ text: z.string() }), output: z.string(), run: async ({ text }) => text + "!",
    });`,
  );
  const pipelines = await open(workflow({ pipelines: { modules: [file], published: ["Shout", "Parse", "math.*"] } }));
  expect((await pipelines.run({ source: 'a = Shout(Trim(" hi "))\nout a' })).outputs).toEqual({ a: "hi!" });
  const published = (await pipelines.modules()).filter((module) => module.published).map(qualifiedName);
  expect(published).toEqual(expect.arrayContaining(["Shout", "math.Add", "math.Divide", "turn.Parse"]));
  expect(published).not.toContain("turn.AppendTrail");

  const wrong = await open(workflow({ pipelines: { published: ["Shuot"] } }));
  await expect(wrong.modules()).rejects.toThrow(`names "Shuot", which is no module`);
  const empty = await open(workflow({ pipelines: { modules: [PARCELS] } }));
  await expect(empty.modules()).rejects.toThrow("must export what defineModule");
});
