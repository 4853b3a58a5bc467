import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { setImmediate } from "node:timers/promises";
import { expect } from "vitest";
import { outcome } from "../compliance/harness.js";
import { hello, scenario, useServer } from "../network/fixtures/peers.js";
import { ssePostTransport } from "./index.js";

/** Connects to an agent that knows only the plain wire, unless `headers` say otherwise. */
function* connect(onPost: (request: IncomingMessage, response: ServerResponse) => unknown, options = {}, headers = {}) {
  const paths: unknown[] = [];
  let stream!: ServerResponse;
  const server = createServer((request, response) => {
    paths.push(request.url);
    if (request.method === "POST") return onPost(request, response);
    stream = response.writeHead(200, { "content-type": "text/event-stream", ...headers });
    stream.flushHeaders();
  });
  const { send, receive } = yield* ssePostTransport({ url: `http://${yield* useServer(server)}/a/?b=1`, ...options })();
  return { paths, stream, send, next: (yield* receive).next };
}

scenario("[WIRE-56] paths and queries are joined, and a plain agent gets no heartbeat", function* () {
  const { paths, send, stream, next } = yield* connect((_, response) => response.end(), {
    postPath: "/in?c=2",
    heartbeatMs: 1,
  });
  yield* send(hello);
  setTimeout(() => stream.write("data: 1\n\n"), 50);
  expect(yield* next()).toEqual({ done: false, value: 1 });
  expect(paths).toEqual(["/a/events?b=1", "/a/in?b=1&c=2"]);
});

scenario(
  "[WIRE-57] weaknesses 1, 5 and 12: noise, CRLF and split characters are read, and the end says why",
  function* () {
    const { stream, next } = yield* connect(() => {});
    void (async () => {
      for (const byte of Buffer.from(
        ': hi\n\ndata: {oops\n\nevent: x\r\nid: 1\r\ndata: ["潮",\r\ndata:"🌊"]\r\n\r\n',
      )) {
        stream.write(Buffer.of(byte));
        await setImmediate();
      }
      stream.end();
    })();
    expect((yield* next()).value).toEqual(["潮", "🌊"]);
    expect(yield* next()).toMatchObject({ done: true, value: { message: "The agent ended the event stream." } });
  },
);

scenario("a 400 fails one message, and a 404 the connection", function* () {
  const statuses = [400, 404];
  const { send, next } = yield* connect((_, response) => response.writeHead(statuses.shift()!).end());
  expect(String(yield* outcome(send(hello)))).toContain("HTTP 400");
  yield* send(hello);
  expect(String((yield* next()).value)).toContain("A POST failed: HTTP 404");
});

scenario("[WIRE-56] a POST on a dropped connection is repeated only to an agent that takes it once", function* () {
  for (const [headers, expected] of [
    [{ "agent-heartbeat-ms": 15_000 }, ["1", "2", "2"]],
    [{}, ["1", "2"]],
  ] as const) {
    const numbers: unknown[] = [];
    const onPost = async (request: IncomingMessage, response: ServerResponse) => {
      await text(request);
      if (numbers.push(request.headers["agent-sequence"]) === 2) response.destroy();
      else response.end();
    };
    const { send } = yield* connect(onPost, {}, headers);
    yield* send(hello);
    yield* send(hello);
    expect(numbers).toEqual(expected);
  }
});

scenario("a web page is not taken for an event stream", function* () {
  const url = `http://${yield* useServer(createServer((_, response) => response.end("<html>")))}`;
  expect(String(yield* outcome(ssePostTransport({ url })()))).toContain("not text/event-stream");
});

scenario("weakness 12, swallowed parse errors: a garbled answer is handed on with its id", function* () {
  const { stream, next } = yield* connect(() => {});
  stream.write('data: {"jsonrpc":"2.0","id":"a","result":{\n\n');
  expect((yield* next()).value).toMatchObject({ id: "a", code: -32700 });
});
