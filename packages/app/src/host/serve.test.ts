import { spawn } from "node:child_process";
import { once } from "node:events";
import { request } from "node:http";
import { json } from "node:stream/consumers";
import { expect, it, onTestFinished, vi } from "vitest";
import { BIN } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";
import { createHost, type HostOptions } from "../index.js";

const [ADMIN, APP] = ["admin-0123456789abcdefghijklm", "app-0123456789abcdefghijklmno"];
const turn = (text: string, fields = {}) => ({ request: { turn: { text }, options: { canonical: false }, ...fields } });

async function call(url: string, key: string, body?: object, method = body ? "POST" : "GET") {
  const headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };
  const answer = await fetch(url, { method, headers, body: JSON.stringify(body) });
  return { status: answer.status, ...((await answer.json()) as any) };
}

async function hostWith(options: HostOptions) {
  const host = await createHost({ home: freshPath(), ...options });
  onTestFinished(host.close);
  return host;
}

it("records who wrote a turn, an event and an erasure, and lets running work finish on close", async () => {
  let answer: ((reply: { text: string }) => void) | undefined;
  const handle = () => new Promise<{ text: string }>((resolve) => (answer = resolve));
  const host = await hostWith({
    env: {
      CONSTELLATION_PORT: "0",
      CONSTELLATION_API_KEYS: "old:Admin",
      EARTHCLOUD_API_KEYS: `${ADMIN}:Admin,${APP}:execute`,
    },
    targets: [{ id: "agent:orders", intents: ["order_status"], handle }],
  });
  const { url } = await host.serve();
  expect((await call(`${url}/v1/trails`, "old")).status).toBe(401);

  const speaker = { card_id: "chatcard_875", rp_id: "rp_shop" };
  const said = (await call(`${url}/v1/turn`, APP, turn("Thanks", { participants: { speaker } }))).trail_event;
  expect(said).toMatchObject({ ...speaker, writer: { kind: "key" } });
  const events = `${url}/v1/trails/t/events`;
  const claim = { writer: { kind: "key", id: "claimed" } };
  expect((await call(events, APP, { trail_event: claim })).status).toBe(400);
  const added = await call(events, APP, { trail_event: speaker, ...claim });
  expect(added.trail_event).toMatchObject({ ...speaker, writer: said.writer });
  const { writer } = (await call(`${url}/v1/payloads?card_id=chatcard_875`, ADMIN, undefined, "DELETE")).trail_event;
  expect([writer.kind, writer.id === said.writer.id]).toEqual(["key", false]);
  expect((await host.turn(turn("Thanks"))).trail_event).not.toHaveProperty("writer");

  const running = call(`${url}/v1/turn`, APP, { ...turn("Where is my order?"), dispatch: true });
  await vi.waitFor(() => expect(answer).toBeDefined(), 20_000);
  const closed = host.close();
  expect((await call(`${url}/v1/trails`, APP)).status).toBe(503);
  answer?.({ text: "It is on its way to you." });
  expect(await running).toMatchObject({ status: 200, trail_event: { dispatch: { answered: "agent:orders" } } });
  await closed;
  await expect(fetch(`${url}/health`)).rejects.toThrow();
});

it("turns limits and CORS on from Constellation's variables, and names a variable that is wrong", async () => {
  const env: Record<string, string> = { CONSTELLATION_RATE_LIMIT_BURST: "1", CONSTELLATION_CORS_ORIGINS: "*" };
  const host = await hostWith({ env });
  const { url } = await host.serve({ port: 0, rateLimit: { requestsPerMinute: 0.01 } });
  const [first, second] = [await fetch(`${url}/v1/trails`), await fetch(`${url}/v1/trails`)];
  expect([first.status, second.status, second.headers.get("access-control-allow-origin")]).toEqual([401, 429, "*"]);
  for (const [name, value] of Object.entries({
    CONSTELLATION_API_KEYS: "a:Admin,secret",
    CONSTELLATION_RATE_LIMIT_RPM: "0",
    EARTHCLOUD_MAX_IN_FLIGHT: "many",
    EARTHCLOUD_TLS_KEY: "no/such/secret.pem",
    EARTHCLOUD_TLS_ROLES: "ops",
    EARTHCLOUD_HEALTH_DETAIL: "maybe",
  })) {
    env[name] = value;
    await expect(host.serve({ port: 0 })).rejects.toThrow(new RegExp(`^(?!.*secret).*${name}`));
    delete env[name];
  }
  await expect(host.serve({ port: Number(new URL(url).port) })).rejects.toThrow("EADDRINUSE");
});

it.each(["SIGTERM", "SIGINT"] as const)("the command drains on %s, and logs no turn", async (signal) => {
  const child = spawn(process.execPath, [BIN, "serve", "--port", "0"], {
    env: { EARTHCLOUD_HOME: freshPath(), EARTHCLOUD_API_KEYS: `${APP}:Execute` },
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  let log = "";
  child.stderr.on("data", (chunk) => (log += chunk));
  const exited = once(child, "close");
  const url = /http\S+/.exec(String(await once(child.stdout, "data")))?.[0];
  const headers = { authorization: `Bearer ${APP}`, "content-type": "application/json" };
  const stream = await fetch(`${url}/v1/events/stream`, { headers });
  // The server has taken this request on once it asks for the body.
  const running = request(`${url}/v1/turn`, { method: "POST", headers: { ...headers, expect: "100-continue" } });
  await once(running, "continue");

  child.kill(signal);
  await stream.text();
  expect([(await fetch(`${url}/health/ready`)).status, (await call(`${url}/v1/turn`, APP, turn("Hi"))).status]).toEqual(
    [503, 503],
  );
  const [answer] = await once(running.end(JSON.stringify(turn("Thanks, Marker"))), "response");
  expect(await json(answer)).toMatchObject({ trail_event: { index: 0 } });
  expect(await exited).toEqual([0, null]);
  const lines = log
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ route: "/v1/turn", status: 200 }));
  expect(log).not.toMatch(new RegExp(`Marker|${APP}`));
});
