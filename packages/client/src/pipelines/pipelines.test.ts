import { once } from "node:events";
import { createServer } from "node:http";
import { expect, it, onTestFinished } from "vitest";
import { createClient } from "../index.js";

/** A server that gives each request the next of the answers. */
async function serve(...answers) {
  const seen = [];
  const server = createServer((_, response) => answers[Math.min(seen.push(response), answers.length) - 1](response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close().closeAllConnections();
  });
  return { seen, ...createClient({ url: `http://127.0.0.1:${server.address().port}` }) };
}

const json = (status, body) => (response) => response.writeHead(status).end(JSON.stringify(body));
const refusal = (status, error) => json(status, { error, message: "No." });
const cut = (response) => response.destroy();
const stream = (type, then) => (response) =>
  response
    .writeHead(200, { "content-type": "text/event-stream" })
    .write(`data: ${JSON.stringify({ type })}\n\n`, () => then?.(response));
const end = (response) => response.end();
const input = { name: "a", ref: "a", id: "a", source: "", inputs: {} };

it.each(["execute", "run", "invoke", "resume", "reload", "compile", "rollback", "promoteCanary", "deletePipeline"])(
  "never repeats a %s that may have run",
  async (method) => {
    for (const failure of [cut, refusal(503, "ShuttingDown"), refusal(429, "QueueFull")]) {
      const { pipelines, seen } = await serve(failure, json(200, {}));
      await expect(pipelines[method](input)).rejects.toThrow();
      expect(seen).toHaveLength(1);
    }
  },
);

it("repeats a read, and a run that the rate limit turned away", async () => {
  const { pipelines } = await serve(cut, json(200, { n: 1 }), refusal(429, "RateLimitExceeded"), json(200, { n: 2 }));
  expect([await pipelines.versions(input), await pipelines.execute(input)]).toEqual([{ n: 1 }, { n: 2 }]);
});

it("gives a code to an error that has none, and the state of a draining server", async () => {
  const { pipelines, health } = await serve(
    json(400, { success: false, error: "Input error: n", message: "Input error: n" }),
    json(503, { status: "draining" }),
  );
  await expect(pipelines.run(input)).rejects.toMatchObject({
    status: 400,
    code: "InputError",
    message: "Input error: n",
  });
  expect(await health()).toEqual({ status: "draining" });
});

it("opens the stream of all runs again, but fails when that of one run breaks", async () => {
  const { pipelines } = await serve(stream("one", end), stream("two", end));
  const types = [];
  for await (const { type } of pipelines.follow()) if (types.push(type) === 2) break;
  expect(types).toEqual(["one", "two"]);
  const events = pipelines.follow({ executionId: "a" })[Symbol.asyncIterator]();
  await events.next();
  await expect(events.next()).rejects.toMatchObject({ code: "unreachable" });
});

it("tells of a refusal before the loop, and closes a stream that was never read", async () => {
  const { pipelines, seen } = await serve(refusal(401, "Unauthorized"), stream("one"));
  await expect(pipelines.follow().connected).rejects.toMatchObject({ status: 401 });
  const events = pipelines.follow();
  await events.connected;
  events.close();
  await once(seen[1], "close");
  expect(await events[Symbol.asyncIterator]().next()).toMatchObject({ done: true });
});
