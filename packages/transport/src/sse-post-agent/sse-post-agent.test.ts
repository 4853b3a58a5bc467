import { createServer } from "node:http";
import { createProtocolServer } from "@earthcloud/protocol-server";
import { scoped, spawn } from "effection";
import { expect } from "vitest";
import { echo, outcome } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { installRemoteAgent } from "../index.js";
import { ask, eventually, hello, scenario, TOKEN, useServer } from "../network/fixtures/peers.js";
import { ssePostTransport } from "../sse-post/index.js";
import { createSsePostAgentTransport, useSsePostAgent } from "./index.js";

const serve = (options = {}) => useSsePostAgent(complianceAgent, { port: 0, token: false, ...options });
const events = (url: string) => ask(url, "GET", { accept: "text/event-stream" });
const odd = (id: string) => JSON.stringify({ jsonrpc: "2.0", id, method: "odd" });

function* post(url: string, body: string, headers = {}) {
  return (yield* ask(url, "POST", { "content-type": "application/json", ...headers }, body)).status;
}

scenario(
  "[WIRE-52] [WIRE-53] weakness 9, one client only: a host with no session id works beside others, and is not ousted",
  function* () {
    const { url } = yield* serve();
    yield* installRemoteAgent(Compliance, ssePostTransport({ url }));
    expect(yield* post(url, odd("early"))).toBe(404);
    const [plain, named] = [yield* events(`${url}/events`), yield* events(`${url}/events?session=b`)];
    expect((yield* events(url)).status).toBe(409);
    expect(yield* post(`${url}/messages`, JSON.stringify(hello))).toBe(200);
    expect(yield* post(`${url}/messages?session=b`, odd("b"))).toBe(200);
    expect(yield* echo(1)).toBe(1);
    yield* eventually(() => plain.text && named.text);
    expect(plain.text).toMatch(/^data: \{"jsonrpc":"2.0","id":1,"result":[^\r\n]+\n\n$/);
    expect(named.text).toMatch(/^data: \{"jsonrpc":"2.0","id":"b",[^\r\n]+\n\n$/);
  },
);

scenario("a host that sends no heartbeats gets comments, and is kept", function* () {
  const { url } = yield* serve({ heartbeatMs: 5 });
  const stream = yield* events(url);
  yield* eventually(() => stream.text.startsWith(":\n\n".repeat(6)));
  expect(yield* post(url, odd("a"))).toBe(200);
});

scenario("[WIRE-54] weaknesses 1 and 10: a bad request is refused, and the session goes on", function* () {
  const url = `${(yield* serve({ token: TOKEN, maxMessageBytes: 1024 })).url}?token=${TOKEN}`;
  const stream = yield* events(url);
  expect(yield* post(new URL(url).origin, odd("a"))).toBe(401);
  expect(yield* post(url, odd("a"), { "content-type": "text/plain" })).toBe(415);
  expect(yield* post(url, "{")).toBe(400);
  expect(yield* post(url, odd("a".repeat(200_000)), { connection: "keep-alive" })).toBe(413);
  expect((yield* ask(url, "PUT", {})).status).toBe(405);
  expect((yield* ask(url, "GET", {})).status).toBe(406);
  yield* post(url, odd("last"));
  yield* eventually(() => stream.text);
  expect(stream.text).toMatch(/^data: \{"jsonrpc":"2.0","id":"last"/);
});

scenario("[WIRE-55] a POST that is sent twice is taken once", function* () {
  const { url } = yield* serve();
  const stream = yield* events(url);
  for (const number of ["1", "1", "2"]) yield* post(url, odd(number), { "agent-sequence": number });
  yield* eventually(() => stream.text.includes('"id":"2"'));
  expect(stream.text.match(/"id":"\d"/g)).toEqual(['"id":"1"', '"id":"2"']);
});

scenario("a listed page passes its preflight, and no other does", function* () {
  const origin = "https://app.example";
  const { url } = yield* serve({ token: TOKEN, origins: [origin] });
  expect(yield* ask(url, "OPTIONS", { origin })).toMatchObject({
    status: 204,
    headers: { "access-control-allow-origin": origin },
  });
  const other = yield* ask(url, "OPTIONS", { origin: "https://other.example" });
  expect([other.status, other.headers["access-control-allow-origin"]]).toEqual([403, undefined]);
});

scenario("inside a server of one's own, clients are served one after another", function* () {
  const { transport, handleRequest } = createSsePostAgentTransport();
  const url = `http://${yield* useServer(createServer(handleRequest))}`;
  for (const value of [1, 2]) {
    const serving = yield* spawn(() => createProtocolServer(complianceAgent).use(transport));
    yield* scoped(function* () {
      yield* installRemoteAgent(Compliance, ssePostTransport({ url }));
      expect(String(yield* outcome(ssePostTransport({ url })()))).toContain("HTTP 503");
      expect(yield* echo(value)).toBe(value);
    });
    yield* serving;
  }
});
