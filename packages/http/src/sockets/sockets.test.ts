import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { suspend } from "effection";
import { expect, it, onTestFinished, vi } from "vitest";
import { type ClientOptions, WebSocket } from "ws";
import { issue } from "../fixtures/authority.js";
import { SHOUT, servePipelines } from "../fixtures/pipelines.js";
import { ADMIN, bearer, READER, serve } from "../fixtures/serve.js";
import type { HttpOptions } from "../index.js";

const EVENTS = "/api/v1/executions/events";
const eventually = (check: () => unknown) => vi.waitFor(check, 20_000);

const languageServer: HttpOptions["languageServer"] = function* (channel) {
  channel.onMessage((text) => channel.send(JSON.stringify({ text, mayRun: channel.mayRun })));
  yield* suspend();
};

async function open(url: string, options: ClientOptions = {}, protocols: string[] = []) {
  const socket = new WebSocket(url.replace("http", "ws"), protocols, options);
  onTestFinished(() => socket.terminate());
  const frames: any[] = [];
  socket.on("message", (data) => frames.push(JSON.parse(String(data)))).on("error", () => {});
  const closed = new Promise((resolve) => socket.on("close", resolve));
  const status = await new Promise((resolve) =>
    socket.on("open", () => resolve(101)).on("unexpected-response", (_, answer) => resolve(answer.statusCode)),
  );
  return { socket, status, frames, closed };
}

/** Whether the connection may run pipelines, or the status that refused it. */
async function access(url: string, options?: ClientOptions, protocols?: string[]) {
  const { socket, status, frames } = await open(`${url}/lsp`, options, protocols);
  if (status !== 101) return status;
  socket.send("hello");
  await once(socket, "message");
  return frames[0].mayRun;
}

it("sends the events of all runs or of one, over a WebSocket and as server-sent events", async () => {
  const { url, ask, send } = await servePipelines();
  const executionId = randomUUID();
  const all = await open(url + EVENTS, { headers: bearer(READER) });
  const one = await open(`${url}${EVENTS}?executionId=${executionId}`, { headers: bearer() });
  const stream = await send(`/api/v1/executions/stream?executionId=${executionId}`);
  all.socket.send("ping");
  for (const id of [undefined, executionId])
    await ask("POST /run", { source: SHOUT, inputs: { text: "a" }, executionId: id });
  await eventually(() => expect([all.frames.length, one.frames.length]).toEqual([8, 4]));
  const types = ["execution:start", "module:start", "module:complete", "execution:complete"];
  expect(one.frames).toMatchObject(types.map((type) => ({ type, executionId })));
  let text = "";
  for await (const chunk of stream.body as any) {
    text += Buffer.from(chunk);
    if (text.includes("execution:complete")) break;
  }
  expect(text.match(/(?<=^data: ).*/gm)?.map((data) => JSON.parse(data))).toEqual(one.frames);
  expect((await open(`${url}${EVENTS}?key=${ADMIN}`)).status).toBe(401);
  expect((await send(EVENTS)).status).toBe(426);
});

it("lets anyone edit, and only a strong enough key run", async () => {
  const { url } = await serve({ languageServer, cors: { allowedOrigins: ["https://app.example"] } });
  const inBrowser = (key: string) => [`earthcloud.bearer.${Buffer.from(key).toString("base64url")}`, "earthcloud"];
  expect([
    await access(url),
    await access(url, { headers: bearer(READER) }),
    await access(url, { headers: bearer() }),
    await access(url, { origin: url }, inBrowser(ADMIN)),
    await access(url, { origin: "https://app.example" }),
    await access(url, {}, inBrowser("wrong")),
    await access(url, { origin: "https://other.example", headers: bearer() }),
  ]).toEqual([false, false, true, true, false, 401, 403]);
  expect((await open(`${url}/lsp`, {}, inBrowser(ADMIN))).socket.protocol).toBe("earthcloud");
});

it("without keys, lets only local callers in", async () => {
  const { url } = await serve({ languageServer, keys: false });
  const tries = [{}, { origin: "https://other.example" }, { headers: { host: "other.example" } }];
  expect(await Promise.all(tries.map((options) => access(url, options)))).toEqual([true, 403, 403]);
});

it("takes a client certificate, but not from another site's page", async () => {
  const ca = issue("Test CA");
  const { cert, key } = issue("server", ca);
  const { url } = await serve({ languageServer, tls: { cert, key, ca: ca.cert }, cors: { allowedOrigins: ["*"] } });
  const holder = { ca: ca.cert, ...issue("app", ca) };
  const tries = [{ ca: ca.cert }, holder, { ...holder, origin: "https://other.example" }];
  expect(await Promise.all(tries.map((options) => access(url, options)))).toEqual([false, true, 403]);
});

it("bounds guests apart from key holders, bounds frames, and closes on a drain", async () => {
  const { url, drain, logged } = await servePipelines({ languageServer, maxStreams: 1 });
  const guest = await open(`${url}/lsp`);
  expect(await access(url)).toBe(429);
  const holder = await open(url + EVENTS, { headers: bearer() });
  holder.socket.send("x".repeat(4097));
  expect(await holder.closed).toBe(1009);
  await eventually(() => expect(logged()).toContainEqual(expect.objectContaining({ route: EVENTS, status: 101 })));
  expect(await access(url, { headers: bearer() })).toBe(true);
  await drain();
  expect([await guest.closed, await access(url)]).toEqual([1001, 503]);
});

it("closes after ten idle minutes, unless it is pinged", async () => {
  const { url } = await serve({ languageServer });
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const [quiet, pinging] = [await open(`${url}/lsp`), await open(`${url}/lsp`)];
  const ping = () => new Promise((resolve) => pinging.socket.once("pong", resolve).ping());
  vi.advanceTimersByTime(599_000);
  await ping();
  vi.advanceTimersByTime(1000);
  expect(await quiet.closed).toBe(1000);
  await ping();
  expect(pinging.socket.readyState).toBe(WebSocket.OPEN);
});
