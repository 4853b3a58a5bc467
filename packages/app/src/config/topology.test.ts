import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { agent, entrypoint, env, journal, provider, server, target, transport, workflow } from "@earthcloud/config";
import { expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { BIN } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";
import { createHost, EarthCloudError, type HostOptions } from "../index.js";

const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const ORDERS = fixture("orders.js");
const orders = target.agent({ id: "agent:orders", intents: ["order_status"], agent: "orders" });
const ask = (fields = {}, text = "Where is my order?") => ({
  request: { turn: { text, target_langs: ["de"] }, options: { canonical: false }, ...fields },
  dispatch: true,
});

async function open(options: HostOptions) {
  const host = await createHost({ home: freshPath(), env: {}, ...options });
  onTestFinished(() => host.close());
  return host;
}

async function listening(args: string[], variables = {}) {
  const child = spawn(process.execPath, [BIN, "agent", ...args], {
    env: { EARTHCLOUD_HOME: freshPath(), ...variables },
  });
  const exited = once(child, "exit");
  onTestFinished(async () => {
    child.kill();
    expect(await exited).toEqual([0, null]);
  });
  const said = String(await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]));
  expect(said).toContain("listening");
  return { url: /on (\S+)/.exec(said)?.[1] as string, token: /Token: (\S+)/.exec(said)?.[1] };
}

it("does a whole turn with every agent elsewhere, and errors keep their status", async () => {
  const [trail, own] = await Promise.all([
    listening(["trail", "--websocket", "0"]),
    listening([ORDERS, "--http", "0"], { EARTHCLOUD_AGENT_TOKEN: "a-token-of-our-own-choice" }),
  ]);
  expect(own.token).toBeUndefined();
  const memory = `${freshPath()}.csv`;
  writeFileSync(memory, "en,de\nWhere is my order?,Wo bleibt die Ware?\n");
  const home = freshPath();
  const config = workflow({
    agents: [
      agent("parse", transport.worker("parse")),
      agent("realize", transport.stdio("earthcloud", ["agent", "realize"])),
      agent("route", transport.worker("route")),
      agent("trail", transport.websocket(trail.url, { token: env.secret("TOKEN") })),
      agent("orders", transport.ssePost(own.url, { token: "a-token-of-our-own-choice" })),
    ],
    targets: [orders],
    translation: { chain: ["memory"], memory: [memory] },
  });
  const host = await open({ home, config, env: { TOKEN: trail.token } });
  const { url } = await host.serve({ port: 0, keys: false });
  const post = (body: object) =>
    fetch(`${url}/v1/turn`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  const first = await host.turn(ask({ request_id: "req_1" }));
  expect(first.reply).toMatchObject({ target: "agent:orders", text: expect.stringContaining("Hello from") });
  expect(first.realization_result?.realizations[0]?.text).toBe("Wo bleibt die Ware?");
  expect(await host.turn(ask({ request_id: "req_1" }))).toEqual(first);
  expect((await post(ask({ turn: { text: "a", lang: "xx" } }))).status).toBe(400);
  expect((await post(ask({ request_id: "req_1" }, "Other"))).status).toBe(409);
  await host.trail.erase({ event_id: first.trail_event?.event_id });
  expect((await post(ask({ request_id: "req_1" }))).status).toBe(410);
  await expect(host.turn(ask({ request_id: "req_1" }))).rejects.toBeInstanceOf(EarthCloudError);
  // The server keeps its pipelines here, but no trail.
  expect(existsSync(`${home}/signing.key`)).toBe(false);

  const refused = await open({
    config: workflow({ agents: config.agents.slice(3, 4) }),
    env: { TOKEN: "wrong-token" },
  }).catch((error) => error);
  expect(refused.message).toMatch(/agent "trail".*401/);
  expect(inspect(refused)).not.toContain("wrong-token");
});

it.each([
  ["local", transport.local(ORDERS), `^Hi from ${process.pid} `],
  ["inprocess", transport.inprocess(ORDERS), `^Hi from ${process.pid} `],
  ["worker", transport.worker(ORDERS), `^Hi from ${process.pid} thread`],
  ["child", transport.stdio("earthcloud", ["agent", ORDERS]), `^Hi from (?!${process.pid} )`],
])("runs a user's module with its config: %s", async (_, where, text) => {
  const agents = [agent("orders", where, { greeting: env("GREETING", "Hi") })];
  const home = freshPath();
  const host = await open({ home, config: workflow({ agents, targets: [orders], journal: journal.memory() }) });
  expect((await host.turn(ask())).reply?.text).toMatch(new RegExp(text));
  expect(existsSync(home)).toBe(false);
});

it("falls back through an agent, a slow webhook and an LLM, and keeps secrets out of the trail", async () => {
  const seen: Record<string, any> = {};
  const service = createServer(async (request, answer) => {
    seen[request.url as string] = { ...request.headers, body: (await request.toArray()).join("") };
    if (request.url !== "/hook") answer.end(JSON.stringify({ choices: [{ message: { content: "It left today." } }] }));
  });
  await once(service.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => service.close().closeAllConnections());
  const url = `http://127.0.0.1:${(service.address() as any).port}`;
  const [file, intents] = [freshPath(), ["order_status"]];
  const host = await open({
    env: { KEY: "hunter2-hunter2", EARTHCLOUD_LLM_API_KEY: "for-another-service" },
    config: workflow({
      agents: [agent("orders", transport.local(ORDERS), { fail: env.secret("KEY") })],
      providers: [provider.llm({ url, model: "m" })],
      targets: [
        orders,
        target.webhook({ id: "agent:hook", intents, url: `${url}/hook`, secret: env.secret("KEY"), timeout_ms: 50 }),
        target.llm({ id: "agent:model", intents, instructions: "You track parcels." }),
      ],
      translation: { chain: [] },
      journal: journal.file(file),
    }),
  });
  const { reply } = await host.turn(ask());
  expect(reply).toMatchObject({
    target: "agent:model",
    failures: [{ reason: "refused [secret]" }, { target: "agent:hook", reason: expect.stringContaining("50") }],
  });
  expect(seen["/v1/chat/completions"].body).toContain("You track parcels.");
  expect(seen["/v1/chat/completions"].authorization).toBeUndefined();
  expect((await host.trail.verify()).ok).toBe(true);
  await host.close();
  const stored = [file, `${file}-wal`].filter(existsSync).map((path) => readFileSync(path, "latin1"));
  expect(stored.join()).toContain("[secret]");
  expect(stored.join()).not.toContain("hunter2");
});

it("gives a binding the entrypoint's listener", async () => {
  const config = workflow({
    agents: [agent("orders", transport.local(fixture("bound.js")), { greeting: "Hi" })],
    targets: [orders],
    entrypoints: { web: entrypoint({ server: server.websocket({ port: 0, static: fixture(""), token: "sesame" }) }) },
  });
  const host = await open({ config, entrypoint: "web" });
  const address = `127.0.0.1:${(await host.turn(ask())).reply?.text}`;
  expect(await (await fetch(`http://${address}/bound.js`)).text()).toContain("createBinding");
  const socket = new WebSocket(`ws://${address}?token=sesame`);
  await once(socket, "open");
  socket.send("Li");
  expect(String(await once(socket, "message").then(([data]) => data))).toBe("Hi Li");
  await expect(once(new WebSocket(`ws://${address}`), "open")).rejects.toThrow("401");
  const foreign = new WebSocket(`ws://${address}?token=sesame`, { origin: "https://other.example" });
  await expect(once(foreign, "open")).rejects.toThrow("401");
});

it.each([
  [{ config: workflow({ agents: [agent("a", transport.worker("./none.js"))] }) }, /"a".*no file/],
  [{ config: workflow({ agents: [agent("a", transport.local(ORDERS))] }) }, /implements the agent "orders"/],
  [{ config: workflow({ run: "start" }) }, /needs a 'module'/],
  [{ config: workflow({ targets: [target.llm({ id: "llm:a" })] }) }, /LLM provider/],
  [{ config: ORDERS }, /export default workflow/],
  [{ entrypoint: "dev" }, /needs a configuration/],
])("names what stops the start %#", (options, message) => expect(open(options)).rejects.toThrow(message));
