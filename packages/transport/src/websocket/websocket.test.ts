import { once } from "node:events";
import { createServer } from "node:http";
import { ensure, scoped, until } from "effection";
import { expect } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { echo } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { installRemoteAgent } from "../index.js";
import { ask, eventually, hello, scenario, useServer } from "../network/fixtures/peers.js";
import { useWebSocketAgent, websocketTransport } from "./index.js";

const call = (id: string, payload: string) =>
  `{"jsonrpc":"2.0","id":"${id}","method":"execute","params":{"executionId":"e","taskId":"root","operation":"echo","args":[${payload}]}}`;

function* bareHost() {
  const { url } = yield* useWebSocketAgent(complianceAgent, { port: 0, token: false });
  const ws = new WebSocket(url);
  yield* ensure(() => ws.terminate());
  const heard: any[] = [];
  ws.on("message", (data, binary) => heard.push(binary || JSON.parse(String(data))));
  yield* until(once(ws, "open"));
  return { url, ws, heard };
}

scenario(
  "[WIRE-26] [WIRE-50] weakness 1, malformed messages are fatal: the agent answers what has an id, and goes on",
  function* () {
    const { ws, heard } = yield* bareHost();
    const deep = call("deep", "[".repeat(100_000) + "]".repeat(100_000));
    const unknown = '{"jsonrpc":"2.0","id":"odd","method":"odd"}';
    for (const frame of [
      "",
      "{",
      "null",
      Buffer.of(255),
      JSON.stringify(hello),
      unknown,
      deep,
      call("cut", "{"),
      call("a", "6.2"),
    ]) {
      ws.send(frame);
    }
    yield* eventually(() => heard.length === 5);
    expect(heard).toMatchObject([
      { id: 1, result: { protocolVersion: "1.0" } },
      { id: "odd", error: { code: -32601 } },
      { id: "deep", error: { code: -32600 } },
      { id: "cut", error: { code: -32700 } },
      { id: "a", result: { ok: true, value: 6.2 } },
    ]);
  },
);

scenario("weakness 8, no validation: an execute before initialize is refused", function* () {
  const { ws, heard } = yield* bareHost();
  ws.send(call("a", "1"));
  yield* eventually(() => heard.length);
  expect(heard).toMatchObject([{ id: "a", error: { code: -32600 } }]);
});

scenario("a broken frame closes its own connection only, and plain HTTP is told to upgrade", function* () {
  const { url, ws } = yield* bareHost();
  ws.send(Buffer.of(255), { binary: false });
  expect((yield* until(once(ws, "close")))[0]).toBe(1007);
  expect((yield* ask(url, "GET", {})).status).toBe(426);
});

scenario(
  "[WIRE-51] weaknesses 4 and 14: with no global WebSocket, a host reads a void result amid noise",
  function* () {
    const server = createServer();
    let closedWith: number | undefined;
    new WebSocketServer({ server }).on("connection", (ws) => {
      ws.on("close", (code) => {
        closedWith = code;
      });
      ws.on("message", (data) => {
        const { id } = JSON.parse(String(data));
        const result = id === 1 ? { protocolVersion: "1.0", sessionId: "s" } : { ok: true };
        ws.send("starting up");
        if (id) ws.send(JSON.stringify({ jsonrpc: "2.0", id, result }));
      });
    });
    const url = `ws://${yield* useServer(server)}`;
    yield* scoped(function* () {
      yield* installRemoteAgent(Compliance, websocketTransport({ url }));
      expect(yield* echo(1)).toBeNull();
    });
    yield* eventually(() => closedWith);
    expect(closedWith).toBe(1000);
  },
);
