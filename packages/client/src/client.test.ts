import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { expect, it, onTestFinished } from "vitest";
import { createClient } from "./index.js";

/** A server that gives each request the next of the answers. */
async function serve(answers, options = {}) {
  const seen = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    seen.push({ url: request.url, headers: request.headers, body: body && JSON.parse(body) });
    answers[Math.min(seen.length, answers.length) - 1](response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  const url = `http://127.0.0.1:${server.address().port}/under`;
  return { seen, client: createClient({ url, token: "key\n", ...options }) };
}

const json =
  (status, body, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify(body));
const refusal = (status, error, headers) => json(status, { error, error_description: "No." }, headers);
const cut = (response) => response.destroy();
const hang = () => {};
const request = { turn: { text: "hello" } };

it("repeats a turn under one id when the connection breaks or the server is unavailable", async () => {
  const { client, seen } = await serve([cut, refusal(503, "unavailable"), json(200, { done: true })]);
  expect(await client.turn({ request })).toEqual({ done: true });
  expect(seen.map(({ url }) => url)).toEqual(Array(3).fill("/under/v1/turn"));
  expect(seen[0].body.request.request_id).toMatch(/^req_\w{26}$/);
  expect(seen[2].body).toEqual(seen[0].body);
  expect(seen[0].headers.authorization).toBe("Bearer key");
  expect(request).toEqual({ turn: { text: "hello" } });
});

it("repeats a dispatch that leaves no trail only after a 429", async () => {
  const { client, seen } = await serve([refusal(429, "rate_limited", { "retry-after": "0" }), cut]);
  const turn = client.turn({ request: { ...request, options: { write_trail: false } }, dispatch: true });
  await expect(turn).rejects.toMatchObject({ code: "unreachable" });
  expect(seen).toHaveLength(2);
});

it.each([
  [
    refusal(409, "conflict", { "x-request-id": "r1" }),
    { code: "conflict", status: 409, message: "No.", requestId: "r1" },
  ],
  [refusal(429, "rate_limited", { "retry-after": "3600" }), { code: "rate_limited", retryAfterMs: 3_600_000 }],
  [(response) => response.end("<html>"), { code: "bad_answer", status: 200 }],
])("gives up at once on an answer that waiting will not mend (%#)", async (answer, error) => {
  const { client, seen } = await serve([answer]);
  await expect(client.parse({ request })).rejects.toMatchObject(error);
  expect(seen).toHaveLength(1);
});

it("times out on a body that never ends", async () => {
  const { client } = await serve([(response) => response.write("{")], { timeoutMs: 50, retries: 0 });
  await expect(client.parse({ request })).rejects.toMatchObject({ code: "timeout" });
});

it("stops with the signal's reason", async () => {
  const stop = new AbortController();
  const { client } = await serve([() => stop.abort(new Error("enough")), hang]);
  await expect(client.parse({ request }, { signal: stop.signal })).rejects.toThrow("enough");
});

it("keeps ids and filters as text in the URL", async () => {
  const { client, seen } = await serve([json(200, {})]);
  await client.trail.export({ trail_id: "a/b?c#房" });
  await client.trail.events({ room: "x&type=y", since: new Date(0), lang: undefined });
  expect(seen.map(({ url }) => url)).toEqual([
    "/under/v1/trails/a%2Fb%3Fc%23%E6%88%BF/export",
    "/under/v1/events?room=x%26type%3Dy&since=1970-01-01T00%3A00%3A00.000Z",
  ]);
  await expect(client.trail.event("..")).rejects.toThrow("cannot be part of a URL");
});

it("follows across broken streams, and ends on a refusal", async () => {
  const stream = (body) => (response) => response.writeHead(200, { "content-type": "text/event-stream" }).end(body);
  const { client, seen } = await serve([
    json(200, { checkpoint: { size: 5 } }),
    stream(""),
    stream('id: 5\ndata: {"index":5}\n\nid: 6\ndata: {"ind'),
    stream('id: 6\ndata: {"index":6}\n\n'),
    refusal(401, "unauthorized"),
  ]);
  const indexes = [];
  const reading = async () => {
    for await (const { index } of client.trail.follow()) indexes.push(index);
  };
  await expect(reading()).rejects.toMatchObject({ code: "unauthorized" });
  expect(indexes).toEqual([5, 6]);
  expect(seen.slice(1).map(({ url }) => url.split("after=")[1])).toEqual(["4", "4", "5", "6"]);
});

it.each([{ url: "localhost:8080" }, { token: "a b" }, { retries: -1 }, { timeoutMs: 0 }])("refuses %o", (options) => {
  expect(() => createClient({ url: "http://127.0.0.1", ...options })).toThrow(`'${Object.keys(options)[0]}'`);
});
